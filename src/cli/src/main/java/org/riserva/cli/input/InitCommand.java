package org.riserva.cli.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.riserva.bundle.starter.StarterWorkbook;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code riserva init}: writes the starter workbook, and never over an existing file. */
@Command(
    name = "init",
    header = "Writes a starter workbook, with notes and lists of allowed values.",
    description = "It holds a small made-up insurer, so it can be valued as it is.")
public final class InitCommand implements Callable<Integer> {
  private static final String NAME = "bundle.xlsx";

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      defaultValue = NAME,
      description =
          "An .xlsx file to create, or a folder to create " + NAME + " in. Default: " + NAME)
  private Path target;

  @Override
  public Integer call() throws IOException {
    boolean named = target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    Path file = named ? target : target.resolve(NAME);
    Path existing = named || !Files.isRegularFile(target) ? file : target;
    if (Files.exists(existing)) {
      throw CommandException.badInput(existing + " exists already; name a new file");
    }
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    StarterWorkbook.write(workbook);
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.write(file, workbook.toByteArray(), StandardOpenOption.CREATE_NEW);
    spec.commandLine()
        .getOut()
        .println("Wrote " + file + ". Fill it in, then run: riserva check " + file);
    return Exit.DONE;
  }
}
