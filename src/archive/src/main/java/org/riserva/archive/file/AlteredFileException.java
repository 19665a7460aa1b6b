package org.riserva.archive.file;

/** A stored file is no longer the one that was archived. */
public final class AlteredFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  AlteredFileException(Content content) {
    super("The stored file with SHA-256 " + content.sha256() + " has been altered");
  }
}
