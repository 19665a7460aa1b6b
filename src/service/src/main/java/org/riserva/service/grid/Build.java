package org.riserva.service.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.riserva.bundle.Bundle;
import org.riserva.close.Close;
import org.riserva.engine.run.Engine;
import org.riserva.evidence.Sha256;

/**
 * Names the code that turns a bundle into figures. The engine's version alone would let two builds
 * between releases add up each other's sums, so a hash of the code goes with it.
 */
final class Build {
  private static final int HASH_BYTES = 6;

  private Build() {}

  /** Such as {@code 0.1.0 (build 5f3a90c2d417)}. The dates of the files play no part. */
  static String name() {
    MessageDigest digest = Sha256.digest();
    try {
      for (Class<?> module : List.of(Engine.class, Bundle.class, Close.class)) {
        Path code = Path.of(module.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (Files.isDirectory(code)) {
          add(code, digest);
        } else {
          try (FileSystem jar = FileSystems.newFileSystem(code)) {
            add(jar.getPath("/"), digest);
          }
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The engine's own files cannot be read", e);
    }
    String hash = HexFormat.of().formatHex(digest.digest(), 0, HASH_BYTES);
    return Close.version() + " (build " + hash + ")";
  }

  private static void add(Path root, MessageDigest digest) throws IOException {
    try (Stream<Path> tree = Files.walk(root.resolve("org"))) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        digest.update(root.relativize(file).toString().getBytes(UTF_8));
        digest.update(Files.readAllBytes(file));
      }
    }
  }
}
