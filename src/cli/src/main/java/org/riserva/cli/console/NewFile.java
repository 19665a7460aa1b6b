package org.riserva.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file that appears whole and on disk or not at all, is its owner's alone, and replaces none. */
public final class NewFile {
  private NewFile() {}

  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static Path write(Path file, Content content) throws IOException {
    if (Files.exists(file)) {
      throw CommandException.badInput(file + " exists already, and is not replaced.");
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(folder.toString());
    }
    Path draft = Files.createTempFile(folder, ".riserva", ".part");
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      return Files.move(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
