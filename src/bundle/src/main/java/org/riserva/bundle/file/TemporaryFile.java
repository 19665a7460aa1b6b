package org.riserva.bundle.file;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;

/** Bytes that are too many for the heap. One thread appends them; then any may read them. */
public final class TemporaryFile implements AutoCloseable {
  private final FileChannel file;
  private long size;

  /** Takes how its name ends. */
  public TemporaryFile(String suffix) {
    try {
      // The file has no name from here on where the system allows, so a crash leaves nothing.
      file =
          FileChannel.open(Files.createTempFile("riserva-", suffix), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public long size() {
    return size;
  }

  /** Appends what remains of a buffer. */
  public void append(ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        size += file.write(bytes);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** The bytes from one position up to another, ready to be read. */
  public ByteBuffer read(long start, long end) {
    ByteBuffer bytes = ByteBuffer.allocate((int) (end - start));
    try {
      while (bytes.hasRemaining()) {
        if (file.read(bytes, start + bytes.position()) < 0) {
          throw new EOFException("it was cut short");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return bytes.flip();
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException cause) {
    String folder = System.getProperty("java.io.tmpdir");
    return new UncheckedIOException(
        new IOException(
            "cannot use a temporary file in " + folder + ": " + cause.getMessage(), cause));
  }
}
