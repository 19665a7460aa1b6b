package org.riserva.service.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.file.Content;
import org.riserva.archive.run.ArchivedBundle;

/** The one file of an archived bundle: {@code bundle.zip} or {@code bundle.xlsx}. */
public record StoredBundle(String name, Content content) {
  /** The file of an archived bundle. */
  public static StoredBundle of(Transaction transaction, ArchivedBundle bundle) {
    return transaction.files().of(bundle.subject()).entrySet().stream()
        .map(file -> new StoredBundle(file.getKey(), file.getValue()))
        .findFirst()
        .orElseThrow(
            () -> new ArchiveException("The archive has lost the file of " + bundle.subject()));
  }

  /** Copies the bundle to a new folder within another, where the pipeline can read it. */
  public Path copyInto(Path folder, Archive archive) throws IOException {
    return archive.files().copy(content, Files.createTempDirectory(folder, "").resolve(name));
  }
}
