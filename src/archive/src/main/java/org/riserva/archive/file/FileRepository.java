package org.riserva.archive.file;

import jakarta.persistence.EntityManager;
import java.util.SortedMap;
import java.util.TreeMap;
import org.riserva.archive.database.ArchiveException;
import org.riserva.archive.database.Selection;

/** Which files belong to which subject of the ledger. A file, once attached, is never replaced. */
public final class FileRepository {
  private final EntityManager manager;

  public FileRepository(EntityManager manager) {
    this.manager = manager;
  }

  /** Makes stored content part of the archive, if this transaction commits. */
  public void attach(String subject, String name, Content content) {
    StoredFile file = manager.find(StoredFile.class, content.id());
    if (file == null) {
      throw new ArchiveException("The content of " + name + " is no longer in the archive");
    }
    file.attach(subject, name, content);
  }

  /** A subject's files, by name. */
  public SortedMap<String, Content> of(String subject) {
    var files = new TreeMap<String, Content>();
    new Selection<>(manager, StoredFile.class)
        .where("e.subject = ?", subject)
        .all()
        .forEach(file -> files.put(file.name(), file.content()));
    return files;
  }

  /** A file that the subject must have. */
  public Content get(String subject, String name) {
    Content content = of(subject).get(name);
    if (content == null) {
      throw new ArchiveException("The archive has lost " + name + " of " + subject);
    }
    return content;
  }
}
