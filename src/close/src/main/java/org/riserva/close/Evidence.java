package org.riserva.close;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.InputFile;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackWriter;
import org.riserva.evidence.Sha256;
import org.riserva.evidence.SigningKey;

/** Packs a run with its inputs, and refuses if those changed while it ran. */
final class Evidence {
  private final Path path;
  private final SigningKey key;

  /** Of a bundle that is one file, taken before it is read. */
  private final @Nullable String sha256;

  Evidence(Path path, SigningKey key) throws IOException {
    this.path = path;
    this.key = key;
    sha256 = Files.isRegularFile(path) ? Sha256.of(path) : null;
  }

  void write(Bundle.Accepted bundle, OutputFolder folder) throws IOException {
    PackWriter pack = new PackWriter();
    for (String name : OutputFolder.FILES) {
      if (Files.exists(folder.draft().resolve(name))) {
        pack.add(name, folder.draft().resolve(name));
      }
    }
    try (Scratch copies = new Scratch(Files.createTempDirectory(folder.draft(), "inputs"))) {
      if (sha256 != null) {
        String name = Entries.SUBMITTED + path.getFileName();
        pack.add(name, path).expect(name, sha256);
      } else {
        for (InputFile input : bundle.files()) {
          Path copy = Files.createTempFile(copies.folder(), "input", null);
          try (OutputStream out = Files.newOutputStream(copy)) {
            bundle.copy(input, out);
          }
          String name = Entries.INPUTS + input.name();
          pack.add(name, copy).expect(name, input.sha256());
        }
      }
      folder.write(Close.EVIDENCE, out -> pack.write(out, key));
    }
  }
}
