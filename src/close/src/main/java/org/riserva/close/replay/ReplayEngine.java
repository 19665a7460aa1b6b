package org.riserva.close.replay;

import java.io.IOException;
import java.nio.file.Path;
import org.riserva.close.BadInputException;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.evidence.EngineId;

/** An engine on which a run can be replayed. */
public interface ReplayEngine {
  /** The engine of this program. */
  ReplayEngine RUNNING =
      new ReplayEngine() {
        @Override
        public EngineId id() {
          return Close.engine();
        }

        @Override
        public void recompute(Path bundle, Path folder, Options options) throws IOException {
          Close.recompute(bundle, folder, options);
        }
      };

  EngineId id();

  /**
   * Writes results.json, policies.csv and, after release 0.1.0, cashflows.csv into the folder.
   *
   * @throws BadInputException if this engine refuses the bundle
   */
  void recompute(Path bundle, Path folder, Options options) throws IOException;
}
