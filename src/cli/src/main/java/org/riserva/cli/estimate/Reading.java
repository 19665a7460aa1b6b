package org.riserva.cli.estimate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Problem;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.cli.console.CommandException;

/** Opens a command's input, prints its warnings, and ends the command if it has faults. */
record Reading(List<Subject> subjects, Map<String, String> settings, PrintWriter err) {

  <T> T from(Path path, Function<Tables, T> reader) {
    return refusing(
        () -> {
          try (Tables tables = Tables.open(path, subjects, settings)) {
            T result = reader.apply(tables);
            tables
                .problems()
                .warningsAndNotes()
                .forEach(warning -> err.println("warning: " + warning));
            List<Problem> faults = tables.problems().faults();
            if (!faults.isEmpty()) {
              throw CommandException.badInput(
                  faults.stream().map(Reading::advised).collect(Collectors.joining("\n")));
            }
            return result;
          }
        });
  }

  /** A single file has no table of settings, so advice about one is put in terms of the option. */
  private static String advised(Problem fault) {
    return fault
        .toString()
        .replaceFirst(
            "(set (\\w+)( to \\w+ or \\w+)?) in the settings$", "$1, with --set $2=VALUE");
  }

  static <T> T refusing(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInput e) {
      throw CommandException.badInput(e.problem().toString());
    }
  }

  static BundleFile onlyFile(Tables tables) {
    if (tables.files().size() != 1) {
      throw CommandException.badInput("name a single file here, not a folder or a zip");
    }
    return tables.files().get(0);
  }
}
