package org.riserva.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.riserva.close.Options;

/** On Ctrl-C or a termination signal, cancels a run and gives it time to remove its drafts. */
public final class Interruption implements AutoCloseable {
  private static final int GRACE_SECONDS = 10;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean signalled;

  public Interruption() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::cancel, "cancel"));
  }

  /** The same options, with progress that ends the run once a signal has come. */
  public Options watch(Options options) {
    return options.withProgress(
        (phase, done, total) -> {
          if (signalled) {
            throw CommandException.failed("interrupted; nothing was written");
          }
          options.progress().advanced(phase, done, total);
        });
  }

  private void cancel() {
    signalled = true;
    try {
      finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    finished.countDown();
  }
}
