package org.riserva.service.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.riserva.archive.Archive;
import org.riserva.archive.KeptEngines;
import org.riserva.archive.engine.KeptEngine;
import org.riserva.archive.file.AlteredFileException;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.close.replay.EngineFiles;
import org.riserva.close.replay.InstalledEngine;
import org.riserva.close.replay.Replay;
import org.riserva.close.replay.ReplayEngine;
import org.riserva.evidence.EngineId;
import org.riserva.service.installation.Installation;

/** Replays a pack on the engine that made it if the archive has that, and otherwise on today's. */
record Replays(Archive archive, Installation installation, Options options, Path folder) {

  RunCheck replay(Path pack, EngineId madeBy) throws IOException {
    if (madeBy.equals(Close.engine())) {
      return on(ReplayEngine.RUNNING, pack, "");
    }
    String missing =
        " The archive does not have the run's own engine; an operator can register it.";
    Optional<KeptEngines.Entry> closest =
        new KeptEngines(archive, installation.home()).closestTo(madeBy);
    if (closest.isEmpty()) {
      return on(ReplayEngine.RUNNING, pack, missing);
    }
    KeptEngine kept = closest.get().kept();
    if (!closest.get().trusted()) {
      return on(
          ReplayEngine.RUNNING,
          pack,
          " The archive's copy of engine "
              + kept.engine()
              + " was not run, since no key of this server vouches for it; an operator can check it.");
    }
    Path zip;
    try {
      zip = archive.files().copy(closest.get().jars(), folder.resolve(KeptEngine.FILE));
    } catch (AlteredFileException e) {
      return new RunCheck(
          false,
          "The run's engine is not as the ledger recorded it, and was not run.",
          List.of(kept.subject() + ": the stored file " + KeptEngine.FILE + " has been altered"));
    }
    try (var engine = InstalledEngine.open(EngineFiles.unzip(zip, folder.resolve("engine")))) {
      return on(engine, pack, engine.id().equals(madeBy) ? "" : missing);
    }
  }

  private RunCheck on(ReplayEngine engine, Path pack, String note) throws IOException {
    return RunCheck.of(
        Replay.of(pack, List.of(installation.signingKey().signer()), engine, options, folder),
        note);
  }
}
