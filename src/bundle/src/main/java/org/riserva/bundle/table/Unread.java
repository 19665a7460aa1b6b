package org.riserva.bundle.table;

import java.util.List;
import java.util.Optional;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.file.ForeignFormat;
import org.riserva.bundle.file.Grid;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;

/** Names every file and sheet that no reader has claimed, as a misspelt name causes. */
record Unread(Contents contents, Mapping mapping, Problems problems) {
  private static final String RESULTS = "/results.json";

  void report(List<BundleFile> files) {
    List<String> outputs =
        files.stream()
            .map(BundleFile::label)
            .filter(label -> label.endsWith(RESULTS))
            .map(label -> label.substring(0, label.lastIndexOf('/') + 1))
            .toList();
    for (BundleFile file : files) {
      Optional<String> output = outputs.stream().filter(file.label()::startsWith).findFirst();
      if (output.isPresent() && !contents.isClaimed(file)) {
        // As a warning it would make a second run's results differ from the first's.
        problems.note(Place.of(output.get()), "holds the results of a run, and was not read");
      } else if (isUnexplained(file)) {
        report(file);
      }
      if (file.wasRead() && file.firstLegacyLine() > 0) {
        problems.note(
            new Place(file.label(), file.firstLegacyLine()),
            "is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8");
      }
    }
    contents.sheets().stream()
        .filter(this::isUnexplained)
        .filter(Grid::isFilled)
        .forEach(this::warn);
  }

  private boolean isUnexplained(Grid grid) {
    return !contents.isClaimed(grid) && !mapping.skips(grid) && !Prose.is(baseName(grid), grid);
  }

  private static String baseName(Grid grid) {
    return grid.name().substring(grid.name().lastIndexOf('/') + 1);
  }

  private void report(BundleFile file) {
    Place place = Place.of(file.label());
    Optional<ForeignFormat> format = ForeignFormat.of(file);
    if (format.isPresent() && contents.isTable(file.name())) {
      problems.refuse(place, format.get().advice());
    } else if (format.isPresent()) {
      file.keep();
      problems.warn(place, format.get().advice());
    } else if (Contents.isData(file)) {
      file.keep();
      warn(file);
    } else if (contents.isTable(file.name())) {
      file.keep();
      problems.warn(place, "is neither CSV nor .xlsx, and was not read");
    } else {
      problems.note(place, "is not a table and was not read");
    }
  }

  private void warn(Grid grid) {
    Place place = Place.of(grid.label());
    if (!contents.isTable(grid.name())) {
      problems.warn(
          place,
          "is not a known table and was not read"
              + Names.suggestion(grid.name(), contents.tableNames()));
    } else if (problems.count() == 0) {
      // After a fault a reader may only have given up before it came to this table.
      problems.warn(place, "bears the name of a table, but was not read as one");
    }
  }
}
