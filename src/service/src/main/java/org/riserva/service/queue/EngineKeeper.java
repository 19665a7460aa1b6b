package org.riserva.service.queue;

import java.io.IOException;
import java.nio.file.Path;
import org.riserva.archive.KeptEngines;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.run.Run;
import org.riserva.close.Close;
import org.riserva.close.replay.EngineFiles;
import org.riserva.close.replay.InstalledEngine;
import org.riserva.service.installation.Workbench;

/** Leads closes as another leader does, but values nothing until the archive has this engine. */
public final class EngineKeeper implements Leader {
  private final Leader leader;
  private final KeptEngines engines;
  private final Workbench workbench;
  private final Source source;

  /** Where the running engine's jars are. */
  @FunctionalInterface
  public interface Source {
    EngineFiles files() throws IOException;
  }

  public EngineKeeper(Leader leader, KeptEngines engines, Workbench workbench, Source source) {
    this.leader = leader;
    this.engines = engines;
    this.workbench = workbench;
    this.source = source;
  }

  @Override
  public Pipeline pipeline(Run run) {
    Pipeline pipeline = leader.pipeline(run);
    return (bundle, out, options) -> {
      if (engines.usable(Close.engine()).isEmpty()) {
        workbench.use(this::keep);
      }
      return pipeline.run(bundle, out, options);
    };
  }

  @Override
  public boolean lead(Runnable work) {
    return leader.lead(work);
  }

  private long keep(Path folder) throws IOException {
    EngineFiles files = source.files();
    try (InstalledEngine copy = InstalledEngine.open(files)) {
      if (!copy.id().equals(Close.engine())) {
        throw new IOException(
            "The server runs engine "
                + Close.engine()
                + ", but its files are those of "
                + copy.id()
                + ". Restart it.");
      }
    }
    return engines
        .keep(Close.engine(), files.zip(folder.resolve("engine.zip")), Ledger.SYSTEM)
        .id();
  }
}
