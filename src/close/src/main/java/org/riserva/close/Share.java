package org.riserva.close;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.output.PoliciesCsv;
import org.riserva.engine.run.Engine;
import org.riserva.engine.valuation.Tasks;

/** A share in a close that another machine leads. It writes no file. */
public final class Share {
  private Share() {}

  /**
   * Reads the bundle, and lends out the tasks that {@link Close#run} has for the same bundle and
   * overrides. They can be done until the borrower returns.
   */
  public static void take(Path path, Options options, Consumer<Tasks> borrower) {
    try (Bundle.Accepted bundle = Close.open(path, options)) {
      var rows = new PoliciesCsv(OutputStream.nullOutputStream());
      borrower.accept(Engine.tasks(bundle.inputs(), options.workers(), rows));
    }
  }
}
