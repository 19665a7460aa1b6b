package org.riserva.service.queue;

import java.io.IOException;
import java.nio.file.Path;
import org.riserva.close.Options;
import org.riserva.evidence.RunRecord;

/** Values a bundle into a folder of files. On the server it is the command line's own pipeline. */
@FunctionalInterface
public interface Pipeline {
  RunRecord run(Path bundle, Path out, Options options) throws IOException;
}
