package org.riserva.bundle.file;

import java.io.IOException;
import java.io.InputStream;

/** A stream that shows every byte it passes on to a check. */
abstract class BlockStream extends InputStream {
  private final InputStream in;

  BlockStream(InputStream in) {
    this.in = in;
  }

  /** Called after each read, with a length of -1 at the end. */
  abstract void passed(byte[] bytes, int offset, int length) throws IOException;

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    passed(bytes, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
