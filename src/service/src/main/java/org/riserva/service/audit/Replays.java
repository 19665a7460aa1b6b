package org.riserva.service.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riserva.archive.Archive;
import org.riserva.archive.KeptEngines;
import org.riserva.archive.engine.KeptEngine;
import org.riserva.archive.file.AlteredFileException;
import org.riserva.archive.file.Content;
import org.riserva.close.Options;
import org.riserva.close.replay.EngineFiles;
import org.riserva.close.replay.InstalledEngine;
import org.riserva.close.replay.Replay;
import org.riserva.close.replay.ReplayEngine;
import org.riserva.evidence.EngineId;
import org.riserva.service.installation.Installation;
import org.riserva.service.installation.Workbench;

/** Replays a pack on the engine that made it if the archive has that, and otherwise on today's. */
public class Replays {
  private final Archive archive;
  private final Installation installation;
  private final Workbench workbench;

  /**
   * By their zips' hashes. The JVM is slow to let go of loaded classes, some 9 MB for an engine, so
   * each is loaded once however many runs are replayed.
   */
  private final Map<String, InstalledEngine> loaded = new HashMap<>();

  public Replays(Archive archive, Installation installation, Workbench workbench) {
    this.archive = archive;
    this.installation = installation;
    this.workbench = workbench;
  }

  RunCheck replay(Path pack, EngineId madeBy, Options options, Path folder) throws IOException {
    ReplayEngine engine = ReplayEngine.RUNNING;
    String note = " The archive does not have the run's own engine; an operator can register it.";
    Optional<KeptEngines.Entry> closest =
        madeBy.equals(engine.id())
            ? Optional.empty()
            : new KeptEngines(archive, installation.home()).closestTo(madeBy);
    if (closest.isPresent()) {
      KeptEngine kept = closest.get().kept();
      if (!closest.get().trusted()) {
        note =
            " The archive's copy of engine "
                + kept.engine()
                + " was not run, since no key of this server vouches for it; an operator can check it.";
      } else {
        try {
          engine = load(closest.get().jars(), folder);
        } catch (AlteredFileException e) {
          return new RunCheck(
              false,
              "The run's engine is not as the ledger recorded it, and was not run.",
              List.of(
                  kept.subject() + ": the stored file " + KeptEngine.FILE + " has been altered"));
        }
      }
    }
    return RunCheck.of(
        Replay.of(pack, List.of(installation.signingKey().signer()), engine, options, folder),
        engine.id().equals(madeBy) ? "" : note);
  }

  /** Reads the stored zip every time, since a loaded copy must not hide its loss. */
  private ReplayEngine load(Content jars, Path folder) throws IOException {
    Path zip = archive.files().copy(jars, folder.resolve(KeptEngine.FILE));
    synchronized (loaded) {
      InstalledEngine engine = loaded.get(jars.sha256());
      if (engine == null) {
        engine = InstalledEngine.open(EngineFiles.unzip(zip, workbench.lastingFolder()));
        loaded.put(jars.sha256(), engine);
      }
      return engine;
    }
  }
}
