package org.riserva.archive.file;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.riserva.evidence.Sha256;

/** Reads a stored file one row at a time. */
final class ChunkStream extends InputStream {
  private final FileStore store;
  private final Content content;
  private final @Nullable MessageDigest digest;
  private byte[] bytes = new byte[0];
  private long start;
  private long position;

  ChunkStream(FileStore store, Content content, boolean checked) {
    this.store = store;
    this.content = content;
    this.digest = checked ? Sha256.digest() : null;
    if (content.size() <= 0 && !Sha256.of(bytes).equals(content.sha256())) {
      throw new AlteredFileException(content);
    }
  }

  @Override
  public int read() {
    return load() ? bytes[(int) (position++ - start)] & 0xff : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    if (!load()) {
      return -1;
    }
    int from = (int) (position - start);
    int count = Math.min(length, bytes.length - from);
    System.arraycopy(bytes, from, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    if (digest != null) {
      return super.skip(count);
    }
    long skipped = Math.max(0, Math.min(count, content.size() - position));
    position += skipped;
    return skipped;
  }

  private boolean load() {
    if (position < start + bytes.length) {
      return true;
    }
    if (position >= content.size()) {
      return false;
    }
    int chunk = (int) (position / FileStore.CHUNK_BYTES);
    long from = (long) chunk * FileStore.CHUNK_BYTES;
    byte[] row = store.chunk(content, chunk);
    if (row.length != Math.min(FileStore.CHUNK_BYTES, content.size() - from)) {
      throw new AlteredFileException(content);
    }
    if (digest != null) {
      digest.update(row);
      if (from + row.length == content.size()
          && !HexFormat.of().formatHex(digest.digest()).equals(content.sha256())) {
        throw new AlteredFileException(content);
      }
    }
    start = from;
    bytes = row;
    return true;
  }
}
