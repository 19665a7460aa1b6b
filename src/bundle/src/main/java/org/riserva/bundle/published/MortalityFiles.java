package org.riserva.bundle.published;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.ForeignFormat;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problem;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.published.Sheet.Line;
import org.riserva.bundle.table.Prose;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.Sex;

/** Tells the kind of each file and sheet of the mortality folder, and offers what it holds. */
final class MortalityFiles {
  private final Tables tables;
  private final Problems problems;
  private final Catalogue catalogue;
  private final PopulationFiles populations = new PopulationFiles();
  private final LeeCarterFiles parameters = new LeeCarterFiles();

  /** The further sheets of workbooks whose own name means their first sheet, by their tables. */
  private final Map<String, Place> furtherSheets = new LinkedHashMap<>();

  MortalityFiles(Tables tables, Catalogue catalogue) {
    this.tables = tables;
    this.problems = tables.problems();
    this.catalogue = catalogue;
  }

  /** Reads them all. Faults go to the bundle's problems. */
  void read() {
    long before = problems.count();
    tables
        .members("mortality")
        .forEach((name, grid) -> problems.completes(() -> readFile(name, grid)));
    if (problems.count() == before) {
      problems.completes(() -> parameters.offer(catalogue));
      populations.populations().forEach(population -> problems.completes(() -> offer(population)));
    }
    if (problems.count() > before) {
      catalogue.markIncomplete();
    }
    catalogue.finish();
  }

  /** A tariff that names a workbook gets its first sheet, which may be only a part of the table. */
  void warnOfFurtherSheets() {
    furtherSheets.forEach(
        (name, place) -> {
          if (catalogue.tables.find(name).filter(catalogue.usage::isUsed).isEmpty()) {
            problems.warn(
                place,
                "is not part of the table on the first sheet, but a table %s of its own; the mapping can skip it"
                    .formatted(Names.quote(name)));
          }
        });
  }

  private void readFile(String name, Grid grid) {
    Place place = Place.of(grid.label());
    if (Prose.is(name, grid)) {
      return;
    }
    catalogue.usage.enter(place);
    if (!(grid instanceof BundleFile file)) {
      readSheet(name, Sheet.of(grid), grid);
    } else if (file.extension().equals("xml")) {
      new XtbmlFile(file).offer(name, catalogue);
    } else if (file.isWorkbook()) {
      readWorkbook(name, file);
    } else if (file.extension().equals("zip") || ForeignFormat.of(file).isPresent()) {
      throw new BadInput(
          place,
          ForeignFormat.of(file)
              .map(ForeignFormat::advice)
              .orElse("is a zip within the bundle; unpack it"));
    } else {
      readSheet(name, Sheet.of(file), file);
    }
  }

  private void readWorkbook(String name, BundleFile file) {
    List<Grid> filled =
        file.sheets().stream().filter(grid -> !tables.skips(grid) && grid.isFilled()).toList();
    List<Grid> holding = new ArrayList<>();
    List<Optional<Sex>> sexes = new ArrayList<>();
    for (Grid grid : filled) {
      Sheet sheet = Sheet.of(grid);
      if (filled.size() == 1 || holdsTable(sheet)) {
        holding.add(grid);
        sexes.add(sexOf(sheet));
      } else if (sheet.lines().stream().noneMatch(Line::hasFigures)) {
        catalogue.usage.passOver(sheet.name());
      } else {
        problems.warn(Place.of(grid.label()), "is not a mortality table and was not read");
      }
    }
    int male = sexes.indexOf(Optional.of(Sex.MALE));
    int female = sexes.indexOf(Optional.of(Sex.FEMALE));
    if (holding.isEmpty()) {
      PlainTable.read(tables, name, file, catalogue);
    } else if (holding.size() == 2 && male >= 0 && female >= 0) {
      readPair(name, holding.get(male), holding.get(female), Place.of(file.label()));
    } else if (holding.size() == 1 || holding.get(0).equals(filled.get(0))) {
      readFromFirstSheet(name, holding);
    } else {
      holding.forEach(grid -> readFurtherSheet(name, grid));
      catalogue.addChoice(
          name,
          holding.stream().map(grid -> Catalogue.fullName(name, grid.name())).toList(),
          Place.of(file.label()));
    }
  }

  private boolean holdsTable(Sheet sheet) {
    return PlainTable.recognises(tables, sheet)
        || AgeShifts.recognises(sheet)
        || DavFile.recognises(sheet)
        || LifeTable.of(sheet).isPresent()
        || sheet.heading(line -> line.has("year") && line.has("k", "kt", "age")).isPresent()
        || WideTable.heading(sheet)
            .filter(
                line ->
                    sheet.hasNumbersBelow(line, line.texts().size() - 1)
                        || sheet.hasNumbersBelow(line, 1))
            .isPresent();
  }

  /** From the sheet's name, or else from its titles. */
  private static Optional<Sex> sexOf(Sheet sheet) {
    Optional<Line> firstRow = sheet.heading(line -> line.isNumeric(0) && line.filled() > 1);
    return Sexes.only(sheet.name())
        .or(() -> firstRow.flatMap(line -> Sexes.only(sheet.wordsThrough(line))));
  }

  private void readPair(String name, Grid male, Grid female, Place place) {
    List<Source> both = new ArrayList<>();
    for (Grid grid : List.of(male, female)) {
      String own = Catalogue.fullName(name, grid.name());
      readSheet(own, Sheet.of(grid), grid);
      catalogue.tables.find(own).ifPresent(both::add);
    }
    if (both.size() == 2) {
      catalogue.addAlias(
          catalogue.tables, name, Source.paired(name, both.get(0), both.get(1)), place);
    }
  }

  private void readFromFirstSheet(String name, List<Grid> sheets) {
    Grid first = sheets.get(0);
    readSheet(name, Sheet.of(first), first);
    catalogue
        .tables
        .find(name)
        .ifPresent(source -> catalogue.tables.put(Catalogue.fullName(name, first.name()), source));
    for (Grid grid : sheets.subList(1, sheets.size())) {
      readFurtherSheet(name, grid);
      furtherSheets.put(Catalogue.fullName(name, grid.name()), Place.of(grid.label()));
    }
  }

  /** A fault in one of several sheets bars only that one. */
  private void readFurtherSheet(String file, Grid grid) {
    String name = Catalogue.fullName(file, grid.name());
    catalogue.offersShortNames = false;
    List<Problem> faults = problems.tentatively(() -> readSheet(name, Sheet.of(grid), grid));
    catalogue.offersShortNames = true;
    if (!faults.isEmpty()) {
      refuseOnUse(name, faults.get(0));
    }
  }

  private void refuseOnUse(String name, Problem fault) {
    Source refused = Source.refused(new Place(fault.file(), fault.row()), fault.message());
    if (catalogue.tables.put(name, refused)) {
      catalogue.usage.offer(name, refused);
    }
  }

  private void readSheet(String name, Sheet sheet, Grid grid) {
    if (PlainTable.recognises(tables, sheet)) {
      // The starter workbook has such a sheet, with nothing below its headings.
      if (grid instanceof BundleFile || !PlainTable.isBlank(sheet)) {
        PlainTable.read(tables, name, grid, catalogue);
      }
    } else if (AgeShifts.recognises(sheet)) {
      AgeShifts.read(tables, name, grid, catalogue);
    } else if (DavFile.recognises(sheet)) {
      new DavFile(tables, name, sheet, catalogue).read();
    } else {
      if (!parameters.read(tables, name, sheet) && !populations.read(tables, name, sheet)) {
        readColumns(name, sheet, grid);
      }
      WideTable.heading(sheet)
          .or(() -> LifeTable.of(sheet).map(LifeTable::heading))
          .or(() -> sheet.heading(line -> line.has("year")))
          .ifPresent(heading -> sheet.outside(heading).forEach(catalogue.usage::passOver));
    }
  }

  /** A life table's columns can also be named one by one, as those of any wide file. */
  private void readColumns(String name, Sheet sheet, Grid grid) {
    Optional<WideTable> wide =
        WideTable.heading(sheet).map(line -> new WideTable(name, sheet, line, catalogue));
    Optional<LifeTable> life = LifeTable.of(sheet);
    if (life.isPresent() && wide.filter(WideTable::isSelectTable).isEmpty()) {
      wide.ifPresent(table -> problems.tentatively(() -> table.readColumns(tables)));
      for (String heading : life.get().otherFunctions()) {
        Optional<Source> column = catalogue.tables.find(Catalogue.fullName(name, heading));
        catalogue.usage.offer(heading, column.isPresent() ? column.get() : new Object());
      }
      if (catalogue.tables.find(name).isEmpty()) {
        problems.tentatively(() -> life.get().read(tables, name, catalogue)).stream()
            .findFirst()
            .ifPresent(fault -> refuseOnUse(name, fault));
      }
    } else if (wide.isPresent()) {
      wide.get().readColumns(tables).ifPresent(wide.get()::offerWhole);
    } else {
      PlainTable.read(tables, name, grid, catalogue);
    }
  }

  /** Named by a tariff as it is, a population stands for the default fit to each sex. */
  private void offer(Population population) {
    boolean bySex = population.has(Sex.MALE) || population.has(Sex.FEMALE);
    Source source =
        bySex
            ? new Source(() -> fittedBySex(population))
            : Source.ofOneSet(
                () -> Derivation.fitted(population, population.fit(null, null, null, null)));
    source.population = population;
    catalogue.usage.enter(population.place());
    catalogue.add(catalogue.tables, population.name(), source, population.place());
  }

  private static MortalityTable fittedBySex(Population population) {
    return MortalityBases.pair(
        population.name(), fitted(population, Sex.MALE), fitted(population, Sex.FEMALE));
  }

  private static @Nullable MortalityTable fitted(Population population, Sex sex) {
    return population.has(sex)
        ? Derivation.fitted(population, population.fit(sex, null, null, null))
        : null;
  }
}
