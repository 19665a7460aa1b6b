package org.riserva.bundle.scenario;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.riserva.bundle.file.TemporaryFile;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;

/**
 * The values of a table of scenarios in a temporary file, 12 bytes each, gathered by scenario
 * whatever the order of the rows. One thread fills it; then any may read it.
 */
final class ScenarioSpool implements AutoCloseable {
  static final int MOST_SCENARIOS = 100_000;

  /** About how many bytes wait in the heap to be written. */
  private static final int PENDING = 8 << 20;

  /** A value's key and its logarithm. A row's place takes as much, under a negative key. */
  private static final int ENTRY = Integer.BYTES + Double.BYTES;

  /** Receives one value. */
  interface Visitor {
    void visit(Place place, int month, int variable, double log);
  }

  /** One scenario's bytes: those in the file, as starts and ends in turn, and those that wait. */
  private static final class Scenario {
    long[] bounds = {};
    ByteBuffer pending = ByteBuffer.allocate(0);
  }

  private final TemporaryFile file = new TemporaryFile(".scenarios");
  private final NavigableMap<Integer, Scenario> scenarios = new TreeMap<>();
  private final List<String> sources = new ArrayList<>();
  private Scenario current = new Scenario();
  private int pending;

  /** Starts a row, to which the next values belong. */
  void begin(int scenario, Place place) {
    if (pending > PENDING) {
      flush();
    }
    current = scenarios.computeIfAbsent(scenario, number -> new Scenario());
    if (scenarios.size() > MOST_SCENARIOS) {
      throw new BadInput(
          place, String.format(Locale.ROOT, "is past the limit of %,d scenarios", MOST_SCENARIOS));
    }
    if (!sources.contains(place.file())) {
      sources.add(place.file());
    }
    room().putInt(-1).putInt(sources.indexOf(place.file())).putInt(place.row());
  }

  void add(int month, int variable, double log) {
    room().putInt(month << Short.SIZE | variable).putDouble(log);
  }

  /** Writes out what waits. Call it once more after the last row. */
  void flush() {
    for (Scenario scenario : scenarios.values()) {
      if (scenario.pending.position() > 0) {
        int known = scenario.bounds.length;
        scenario.bounds = Arrays.copyOf(scenario.bounds, known + 2);
        scenario.bounds[known] = file.size();
        file.append(scenario.pending.flip());
        scenario.bounds[known + 1] = file.size();
        scenario.pending = ByteBuffer.allocate(0);
      }
    }
    pending = 0;
  }

  /** The scenarios' own numbers, rising. */
  List<Integer> numbers() {
    return List.copyOf(scenarios.keySet());
  }

  /** Hands on a scenario's values in the order of their rows. */
  void read(int scenario, Visitor visitor) {
    long[] bounds = requireNonNull(scenarios.get(scenario)).bounds;
    Place place = Place.of("");
    for (int piece = 0; piece < bounds.length; piece += 2) {
      ByteBuffer bytes = file.read(bounds[piece], bounds[piece + 1]);
      while (bytes.hasRemaining()) {
        int key = bytes.getInt();
        if (key < 0) {
          place = new Place(sources.get(bytes.getInt()), bytes.getInt());
        } else {
          visitor.visit(place, key >> Short.SIZE, (short) key, bytes.getDouble());
        }
      }
    }
  }

  private ByteBuffer room() {
    ByteBuffer bytes = current.pending;
    if (bytes.remaining() < ENTRY) {
      current.pending = ByteBuffer.allocate(2 * bytes.capacity() + 8 * ENTRY).put(bytes.flip());
    }
    pending += ENTRY;
    return current.pending;
  }

  @Override
  public void close() {
    file.close();
  }
}
