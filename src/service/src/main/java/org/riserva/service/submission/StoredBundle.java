package org.riserva.service.submission;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.file.Content;
import org.riserva.archive.run.Submission;

/** The one file of a submission: {@code bundle.zip} or {@code bundle.xlsx}. */
public record StoredBundle(String name, Content content) {
  /** The file of a submission. */
  public static StoredBundle of(Transaction transaction, Submission submission) {
    return transaction.files().of(submission.subject()).entrySet().stream()
        .map(file -> new StoredBundle(file.getKey(), file.getValue()))
        .findFirst()
        .orElseThrow(
            () -> new ArchiveException("The archive has lost the file of " + submission.subject()));
  }

  /** Copies the bundle to a new folder within another, where the pipeline can read it. */
  public Path copyInto(Path folder, Archive archive) throws IOException {
    return archive.files().copy(content, Files.createTempDirectory(folder, "").resolve(name));
  }
}
