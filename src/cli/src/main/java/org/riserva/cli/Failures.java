package org.riserva.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.close.BadInputException;
import org.riserva.close.SmallHeapException;

/** Turns whatever ended a command into a message and an exit status. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    if (System.getenv("RISERVA_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    Throwable cause = failure;
    while ((cause instanceof UncheckedIOException || cause instanceof CompletionException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof BadInputException input) {
      input.problems().forEach(err::println);
      int count = input.problems().size();
      err.println("riserva: " + count + (count == 1 ? " problem" : " problems") + " in the input.");
      return Exit.BAD_INPUT;
    }
    err.println("riserva: " + message(cause));
    err.flush();
    if (cause instanceof CommandException command) {
      return command.status();
    }
    return cause instanceof NoSuchFileException ? Exit.BAD_INPUT : Exit.FAILED;
  }

  private static String message(Throwable cause) {
    if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (cause instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + ": a file of that name is in the way";
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap, such as JAVA_TOOL_OPTIONS=-Xmx4g";
    }
    if ((cause instanceof CommandException
            || cause instanceof SmallHeapException
            || cause instanceof IOException)
        && cause.getMessage() != null) {
      return cause.getMessage();
    }
    return "failed: " + cause + " (set RISERVA_DEBUG=1 for details)";
  }
}
