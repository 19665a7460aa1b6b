package org.riserva.bundle.portfolio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.TemporaryFile;
import org.riserva.bundle.problem.Place;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.valuation.Portfolio;

/**
 * The checked policies in a temporary file, about 70 bytes each, so that the heap holds only the
 * blocks being valued and the text is parsed once. One thread fills it; then any may read it.
 */
public final class PolicySpool implements Portfolio, AutoCloseable {

  /** Receives a row's place and its policy's name as UTF-8. */
  interface NameVisitor {
    void visit(Place place, byte[] bytes, int offset, int length);
  }

  /** More than any one row takes. */
  private static final int ROW_BYTES = 4_096;

  private final PolicyCodec codec;
  private final TemporaryFile file = new TemporaryFile(".policies");
  private final List<Long> blockEnds = new ArrayList<>();

  /** The file or sheet of the rows from each position on. */
  private final Map<Integer, String> sources = new HashMap<>();

  private String source = "";
  private ByteBuffer pending = ByteBuffer.allocate(16 * ROW_BYTES);
  private int size;

  PolicySpool(List<Tariff> tariffs) {
    this.codec = new PolicyCodec(tariffs);
  }

  /**
   * Appends a row.
   *
   * @param policy null for a faulty row, whose name still counts in the search for repeats
   */
  void add(Place place, String name, @Nullable Policy policy) {
    if (!place.file().equals(source)) {
      source = place.file();
      sources.put(size, source);
    }
    if (pending.remaining() < ROW_BYTES) {
      pending = ByteBuffer.allocate(2 * pending.capacity()).put(pending.flip());
    }
    byte[] bytes = name.getBytes(UTF_8);
    pending.putInt(place.row()).putShort((short) bytes.length).put(bytes).putShort((short) 0);
    int start = pending.position();
    if (policy != null) {
      codec.write(policy, pending);
      pending.putShort(start - Short.BYTES, (short) (pending.position() - start));
    }
    if (++size % BLOCK == 0) {
      flush();
    }
  }

  /** Writes out the block that is being filled. Call it once more after the last row. */
  void flush() {
    if (pending.position() == 0) {
      return;
    }
    file.append(pending.flip());
    blockEnds.add(file.size());
    pending.clear();
  }

  void forEachName(NameVisitor visitor) {
    int position = 0;
    String from = "";
    for (int index = 0; index < blockEnds.size(); index++) {
      ByteBuffer bytes = read(index);
      while (bytes.hasRemaining()) {
        from = sources.getOrDefault(position++, from);
        Place place = new Place(from, bytes.getInt());
        int length = bytes.getShort();
        visitor.visit(place, bytes.array(), bytes.arrayOffset() + bytes.position(), length);
        int terms = bytes.position(bytes.position() + length).getShort();
        bytes.position(bytes.position() + terms);
      }
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public List<Policy> block(int index) {
    ByteBuffer bytes = read(index);
    List<Policy> policies = new ArrayList<>(Math.min(size, BLOCK));
    while (bytes.hasRemaining()) {
      int length = bytes.position(bytes.position() + Integer.BYTES).getShort();
      String name =
          new String(bytes.array(), bytes.arrayOffset() + bytes.position(), length, UTF_8);
      policies.add(codec.read(name, bytes.position(bytes.position() + length + Short.BYTES)));
    }
    return policies;
  }

  private ByteBuffer read(int index) {
    return file.read(index == 0 ? 0 : blockEnds.get(index - 1), blockEnds.get(index));
  }

  @Override
  public void close() {
    file.close();
  }
}
