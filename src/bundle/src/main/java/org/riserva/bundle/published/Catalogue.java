package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Codes;
import org.riserva.engine.mortality.ImprovementScale;
import org.riserva.engine.mortality.ItalianTables;

/** Everything that the files of a mortality folder offer, by name. */
final class Catalogue {
  final Codes<Source> tables = new Codes<>();
  final Codes<BySex<ImprovementScale>> improvements = new Codes<>();
  final Codes<BySex<List<Double>>> selections = new Codes<>();
  final Codes<BySex<IntUnaryOperator>> shifts = new Codes<>();

  final Usage usage = new Usage();

  /** What the setting says of every select table. */
  final @Nullable Layout selectLayout;

  /** Off for a workbook's further sheets, which tend to repeat the headings of its first. */
  boolean offersShortNames = true;

  private final Map<String, List<Part>> partsByShortName = new LinkedHashMap<>();

  private record Part(String file, String name, Source source, Place place) {
    String fullName() {
      return Catalogue.fullName(file, name);
    }
  }

  Catalogue(@Nullable Layout selectLayout) {
    this.selectLayout = selectLayout;
  }

  /** The name of one of the several things that a file holds. */
  static String fullName(String file, String part) {
    return part.isEmpty() ? file : file + ":" + part;
  }

  /** Adds something that the user is told of if nothing uses it. */
  <V> void add(Codes<V> codes, String name, V value, Place place) {
    addAlias(codes, name, value, place);
    usage.offer(name, value);
  }

  /** Adds another name for something, or a combination of things that are there already. */
  <V> void addAlias(Codes<V> codes, String name, V value, Place place) {
    if (!codes.put(name, value)) {
      throw new BadInput(place, "gives a second table the name " + Names.quote(name));
    }
  }

  /** Adds a table under its full name, and offers its own name as a short one. */
  void addPart(String file, String name, Source source, Place place) {
    addAlias(tables, fullName(file, name), source, place);
    if (!name.isEmpty() && offersShortNames) {
      partsByShortName
          .computeIfAbsent(Names.code(name), code -> new ArrayList<>())
          .add(new Part(file, name, source, place));
    }
  }

  /** Gives the name of a file with several tables a refusal that lists them. */
  void addChoice(String file, List<String> names, Place place) {
    String cause = "holds several tables; name one of " + Names.list(names);
    addAlias(tables, file, Source.refused(place, cause), place);
  }

  /** Notes that a file could not be read, so that no name it might have held is called unknown. */
  void markIncomplete() {
    List.of(tables, improvements, selections, shifts).forEach(Codes::markIncomplete);
  }

  /** Adds the names that yield to any other: the built-in tables, then the short names. */
  void finish() {
    ItalianTables.ALL.forEach(table -> tables.put(table.name(), new Source(() -> table)));
    for (List<Part> parts : partsByShortName.values()) {
      Part first = parts.get(0);
      tables.put(first.name(), parts.size() == 1 ? first.source() : ambiguous(first, parts.get(1)));
    }
  }

  private static Source ambiguous(Part first, Part second) {
    return Source.refused(
        second.place(),
        "two files have a table %s; write %s or %s"
            .formatted(Names.quote(first.name()), first.fullName(), second.fullName()));
  }
}
