package org.riserva.close;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.riserva.bundle.Bundle;
import org.riserva.engine.run.Assumptions;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.TariffTerms;
import org.riserva.report.document.Block;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Document;
import org.riserva.report.document.Row;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;
import org.riserva.report.valuation.AssumptionsSection;
import org.riserva.report.valuation.AssumptionsSection.NamedTerms;

/** What changed from one bundle to the next, to be seen before anything is valued. */
public final class BundleChanges {
  /** Headings that add nothing to their row's label. */
  private static final Set<String> SOLE_COLUMNS = Set.of("Value", "Terms");

  private BundleChanges() {}

  public static Document between(Path earlier, Path later) throws IOException {
    try (Bundle.Accepted before = Close.open(earlier, Options.defaults());
        Bundle.Accepted after = Close.open(later, Options.defaults())) {
      var summary = after.summary();
      return new Document(
          "Changes to the bundle",
          summary.entity(),
          summary.valuationDate().toString(),
          summary.currency(),
          Scale.suiting(summary.sumInsured().doubleValue()),
          null,
          sections(before, after));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  static List<Section> sections(Bundle.Accepted before, Bundle.Accepted after) {
    Section.Builder section =
        Section.builder("changes", "Changes to the input").add(volumes(before, after));
    PolicyChanges rows =
        PolicyChanges.between(
            before.inputs().book().portfolio(), after.inputs().book().portfolio());
    section.add(
        Table.builder("Policies, matched by identifier", "Rows", "Number")
            .row("New", Cell.count(rows.added()))
            .row("Gone", Cell.count(rows.removed()))
            .row(
                "With another tariff, life, issue date, term or status",
                Cell.count(rows.newTerms()))
            .row("With other amounts alone", Cell.count(rows.newAmounts()))
            .row("Unchanged", Cell.count(rows.unchanged()))
            .build());
    Table assumptions = assumptions(facts(before.inputs()), facts(after.inputs()));
    if (assumptions.rows().isEmpty()) {
      section.paragraph(
          "The curve, the market's parameters and the tariffs' terms are unchanged, as far as a"
              + " report shows them.");
    } else {
      section.add(assumptions);
    }
    section.add(files(before, after));
    section.note(
        "A change to anything else, such as assets, death rates or the standard formula's"
            + " settings, shows only as a changed file.");
    return List.of(section.build());
  }

  private static Table volumes(Bundle.Accepted before, Bundle.Accepted after) {
    var was = before.summary();
    var is = after.summary();
    return Table.builder("Volume", "Item", "Before", "Now", "Change")
        .row("Rows of policies", counts(was.policies(), is.policies()))
        .row("Tariffs", counts(was.tariffs(), is.tariffs()))
        .row(
            "Sum insured",
            Cell.amount(was.sumInsured().doubleValue()),
            Cell.amount(is.sumInsured().doubleValue()),
            Cell.amount(is.sumInsured().subtract(was.sumInsured()).doubleValue()))
        .build();
  }

  private static Cell[] counts(long before, long now) {
    return new Cell[] {Cell.count(before), Cell.count(now), Cell.count(now - before)};
  }

  /** Every assumption that a report would show, by its table, row and column. */
  private static Map<List<String>, String> facts(Inputs inputs) {
    Map<List<String>, String> facts = new LinkedHashMap<>();
    facts.put(List.of("Settings", "Entity"), inputs.entity());
    facts.put(List.of("Settings", "Valuation date"), inputs.book().date().toString());
    facts.put(List.of("Settings", "Currency"), inputs.currency());
    facts.put(List.of("Settings", "Paths"), Integer.toString(inputs.book().simulation().paths()));
    facts.put(List.of("Settings", "Seed"), Long.toString(inputs.book().simulation().seed()));
    List<NamedTerms> tariffs =
        inputs.book().tariffs().stream()
            .map(tariff -> new NamedTerms(tariff.name(), TariffTerms.of(tariff)))
            .toList();
    for (Block block : AssumptionsSection.of(Assumptions.of(inputs), tariffs).blocks()) {
      if (block instanceof Table table) {
        table.rows().forEach(row -> addFacts(table, row, facts));
      }
    }
    return facts;
  }

  private static void addFacts(Table table, Row row, Map<List<String>, String> facts) {
    String label = row.cells().get(0).display(Scale.UNITS);
    for (int column = 1; column < row.cells().size(); column++) {
      String heading = table.columns().get(column);
      // A discount factor only repeats its spot rate.
      if (!heading.equals(AssumptionsSection.DISCOUNT_FACTOR)) {
        String item = SOLE_COLUMNS.contains(heading) ? label : label + ": " + heading;
        facts.put(List.of(table.title(), item), row.cells().get(column).display(Scale.UNITS));
      }
    }
  }

  private static Table assumptions(Map<List<String>, String> was, Map<List<String>, String> is) {
    Table.Builder table =
        Table.builder("Assumptions that changed", "Subject", "Item", "Before", "Now");
    for (List<String> key : keys(is, was)) {
      String before = was.getOrDefault(key, "");
      String now = is.getOrDefault(key, "");
      if (!before.equals(now)) {
        table.row(key.get(0), Cell.text(key.get(1)), shown(before), shown(now));
      }
    }
    return table.build();
  }

  private static Cell shown(String value) {
    return Cell.text(value.isEmpty() ? "none" : value);
  }

  private static Table files(Bundle.Accepted before, Bundle.Accepted after) {
    Map<String, String> was = hashes(before);
    Map<String, String> is = hashes(after);
    Table.Builder table = Table.builder("Files", "File", "State");
    for (String name : keys(is, was)) {
      String hash = is.get(name);
      String kept = hash != null && hash.equals(was.get(name)) ? "Unchanged" : "Changed";
      table.row(name, Cell.text(hash == null ? "Gone" : was.containsKey(name) ? kept : "New"));
    }
    return table.build();
  }

  private static Map<String, String> hashes(Bundle.Accepted bundle) {
    Map<String, String> hashes = new LinkedHashMap<>();
    bundle.files().forEach(file -> hashes.put(file.name(), file.sha256()));
    return hashes;
  }

  private static <K> Set<K> keys(Map<K, String> first, Map<K, String> second) {
    Set<K> keys = new LinkedHashSet<>(first.keySet());
    keys.addAll(second.keySet());
    return keys;
  }
}
