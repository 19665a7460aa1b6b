package org.riserva.web.page;

import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import jakarta.servlet.http.Part;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.riserva.service.access.Refusal;

/**
 * A bundle that waits in a temporary file while its sender looks at what it changes. It is deleted
 * when it leaves the session.
 *
 * @param id tells it from a later upload in another tab, so that what is confirmed is what was seen
 */
record HeldUpload(String id, String name, File file, AtomicBoolean claimed)
    implements Serializable, HttpSessionBindingListener {
  /** Takes one zip or workbook as it is, and zips any other files under the names given. */
  static HeldUpload of(List<Part> parts, Path folder) throws IOException {
    if (parts.isEmpty()) {
      throw Refusal.invalid("Choose a workbook, a zip or the bundle's files.");
    }
    String first = parts.get(0).getSubmittedFileName();
    boolean whole = parts.size() == 1 && first.toLowerCase(Locale.ROOT).matches(".*\\.(zip|xlsx)");
    var upload =
        new HeldUpload(
            UUID.randomUUID().toString(),
            whole ? first : "files.zip",
            Files.createTempFile(folder, "upload", null).toFile(),
            new AtomicBoolean());
    try (OutputStream out = Files.newOutputStream(upload.file.toPath())) {
      if (whole) {
        copy(parts.get(0), out);
      } else {
        zip(parts, out);
      }
    } catch (IOException | RuntimeException e) {
      upload.delete();
      throw e;
    }
    return upload;
  }

  /** True for one caller only, so that a double click submits once. */
  boolean claim() {
    return claimed.compareAndSet(false, true);
  }

  /** Hands the bundle to a use case. */
  <T> T read(Function<InputStream, T> useCase) {
    try (InputStream in = Files.newInputStream(file.toPath())) {
      return useCase.apply(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void valueUnbound(HttpSessionBindingEvent event) {
    delete();
  }

  private void delete() {
    try {
      Files.deleteIfExists(file.toPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void zip(List<Part> parts, OutputStream out) throws IOException {
    Set<String> names = new HashSet<>();
    try (var zip = new ZipOutputStream(out)) {
      for (Part part : parts) {
        // A browser does not say which folder a chosen file was in, so the form asks apart.
        String name =
            (part.getName().equals("mortality") ? "mortality/" : "") + part.getSubmittedFileName();
        if (!names.add(name)) {
          throw Refusal.invalid("Two of the files are named " + name + ".");
        }
        zip.putNextEntry(new ZipEntry(name));
        copy(part, zip);
      }
    }
  }

  private static void copy(Part part, OutputStream out) throws IOException {
    try (InputStream in = part.getInputStream()) {
      in.transferTo(out);
    }
  }
}
