package org.riserva.engine.template.taxonomy;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.template.taxonomy.TaxonomyTable.Entry;

/** One version of the taxonomy, as far as it is carried. Its tables are read when first needed. */
public final class Taxonomy {
  private static final List<Taxonomy> ALL =
      TaxonomyTable.read("versions").stream()
          .collect(Collectors.groupingBy(row -> row.at(0), LinkedHashMap::new, Collectors.toList()))
          .values()
          .stream()
          .map(Taxonomy::new)
          .toList();

  private final String version;
  private final LocalDate first;
  private final LocalDate last;
  private final Map<String, String> schemas = new HashMap<>();
  private final Map<String, EntryPoint> modules = new HashMap<>();
  private @Nullable FormReader reader;

  private Taxonomy(List<Entry> rows) {
    Entry any = rows.get(0);
    version = any.at(0);
    first = LocalDate.parse(any.at(2));
    last = any.at(3).isEmpty() ? LocalDate.MAX : LocalDate.parse(any.at(3));
    rows.forEach(row -> schemas.put(row.at(1), row.at(4)));
  }

  /** The earliest first. */
  public static List<Taxonomy> all() {
    return ALL;
  }

  public static Optional<Taxonomy> inForceOn(LocalDate date) {
    return Optional.of(nearest(date))
        .filter(found -> !date.isBefore(found.first) && !date.isAfter(found.last));
  }

  /** That in force, or for a date that none covers the next to come. */
  public static Taxonomy nearest(LocalDate date) {
    return ALL.stream()
        .filter(each -> !date.isAfter(each.last))
        .findFirst()
        .orElse(ALL.get(ALL.size() - 1));
  }

  /** The URI of each standard prefix. */
  public static Map<String, String> namespaces() {
    return pairs("namespaces");
  }

  /** What the last two characters of a complementary identification code may be, and mean. */
  public static Map<String, String> assetCategories() {
    return pairs("cic");
  }

  private static Map<String, String> pairs(String table) {
    Map<String, String> pairs = new LinkedHashMap<>();
    TaxonomyTable.read(table).forEach(row -> pairs.put(row.at(0), row.at(1)));
    return pairs;
  }

  /** Such as "2.8.2". */
  public String version() {
    return version;
  }

  /** The reference dates that it serves, in words. */
  public String period() {
    return last.equals(LocalDate.MAX) ? "from " + first : "from " + first + " to " + last;
  }

  /** Whether it came after another version. */
  public boolean follows(String other) {
    return ALL.stream().anyMatch(each -> each.version.equals(other) && each.first.isBefore(first));
  }

  /** The quarterly or the annual module for a solo insurer, with or without the ECB's additions. */
  public synchronized EntryPoint module(boolean annual, boolean ecb) {
    if (reader == null) {
      reader = new FormReader(version);
    }
    FormReader tables = reader;
    return modules.computeIfAbsent(
        (annual ? "a" : "q") + (ecb ? "e" : "r") + "s",
        code ->
            new EntryPoint(
                this,
                code,
                annual,
                requireNonNull(schemas.get(code)),
                tables.forms(code),
                tables.contents(code)));
  }
}
