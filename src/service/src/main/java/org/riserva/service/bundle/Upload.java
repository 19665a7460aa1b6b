package org.riserva.service.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.riserva.bundle.file.Limits;
import org.riserva.service.access.Refusal;

/** Takes a request's body onto the disk. */
final class Upload {
  private static final int BUFFER_BYTES = 1 << 16;

  private Upload() {}

  /**
   * Saves the body under a name that says what it is. The sender's own name for it is not trusted.
   */
  static Path save(InputStream body, Path folder) throws IOException {
    Path file = folder.resolve("upload");
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      long size = 0;
      for (int count = read(body, buffer); count >= 0; count = read(body, buffer)) {
        size += count;
        if (size > Limits.FILE_BYTES.most()) {
          throw new Refusal(
              Refusal.Reason.TOO_LARGE, "The bundle " + Limits.FILE_BYTES.exceeded() + ".");
        }
        out.write(buffer, 0, count);
      }
    }
    return Files.move(file, folder.resolve(isWorkbook(file) ? "bundle.xlsx" : "bundle.zip"));
  }

  /** A body that cannot be read is its sender's fault, and none of the server's. */
  private static int read(InputStream body, byte[] buffer) {
    try {
      return body.read(buffer);
    } catch (IOException e) {
      throw Refusal.invalid("The upload stalled or broke off before its end. Nothing was kept.");
    }
  }

  private static boolean isWorkbook(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      return zip.getEntry("[Content_Types].xml") != null;
    } catch (ZipException e) {
      // The bundle's reader says what is wrong with it.
      return false;
    }
  }
}
