package org.riserva.bundle.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Collects faults and warnings, so that one reading reports them all.
 *
 * <p>A fault in every row of a large extract must not exhaust the heap, so those past {@link
 * #LISTED_PER_FILE} are counted instead of kept.
 */
public final class Problems {
  public static final int LISTED_PER_FILE = 10_000;

  private Listing faults = new Listing();
  private Listing warnings = new Listing();
  private final Listing notes = new Listing();
  private long count;

  /** Records a fault. A bundle with one is not valued. */
  public void refuse(Place place, String message) {
    refuse(new Problem(place, message));
  }

  /** Records a fault. A bundle with one is not valued. */
  public void refuse(Problem problem) {
    count++;
    faults.add(problem);
  }

  /**
   * Records something that may change a figure. It goes into the results, the report's summary and
   * the sign-off page, and the setting {@code strict} makes it a fault. Since a replay compares the
   * results, it must follow from the bundle's content alone.
   */
  public void warn(Place place, String message) {
    warnings.add(new Problem(place, message));
  }

  /** Records something that the user should see, but that cannot change a figure. */
  public void note(Place place, String message) {
    notes.add(new Problem(place, message));
  }

  /** Turns the warnings so far into faults, each with a reason added to its message. */
  public void refuseWarnings(String reason) {
    warnings().forEach(w -> refuse(new Problem(w.file(), w.row(), w.message() + reason)));
    warnings = new Listing();
  }

  /** Runs a reader that may give up with {@link BadInput}, which is then recorded. */
  public <T> Optional<T> attempt(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (BadInput e) {
      refuse(e.problem());
      return Optional.empty();
    }
  }

  /** The same for a reader that returns nothing; false if it gave up. */
  public boolean completes(Runnable reader) {
    return attempt(
            () -> {
              reader.run();
              return true;
            })
        .isPresent();
  }

  /**
   * Runs a reader on something that may turn out not to be needed, and returns its faults instead
   * of recording them.
   */
  public List<Problem> tentatively(Runnable reader) {
    Listing recorded = faults;
    long before = count;
    faults = new Listing();
    try {
      completes(reader);
      return faults.list();
    } finally {
      faults = recorded;
      count = before;
    }
  }

  /** How many times a fault was reported so far. */
  public long count() {
    return count;
  }

  /** The faults, file by file and in the order of their rows. */
  public List<Problem> faults() {
    return faults.list();
  }

  /** The warnings, file by file and in the order of their rows. */
  public List<Problem> warnings() {
    return warnings.list();
  }

  /** The warnings, and after them the notes. */
  public List<Problem> warningsAndNotes() {
    return Stream.concat(warnings.list().stream(), notes.list().stream()).toList();
  }

  private static final class Listing {
    private final Map<String, Set<Problem>> byFile = new LinkedHashMap<>();
    private final Map<String, Long> unlisted = new LinkedHashMap<>();

    void add(Problem problem) {
      Set<Problem> listed = byFile.computeIfAbsent(problem.file(), file -> new LinkedHashSet<>());
      if (listed.size() < LISTED_PER_FILE || problem.row() == 0) {
        listed.add(problem);
      } else {
        unlisted.merge(problem.file(), 1L, Long::sum);
      }
    }

    List<Problem> list() {
      List<Problem> all = new ArrayList<>();
      byFile.forEach(
          (file, listed) -> {
            listed.stream().sorted(Comparator.comparingInt(Problem::row)).forEach(all::add);
            Long more = unlisted.get(file);
            if (more != null) {
              all.add(new Problem(file, 0, more + " more are not listed"));
            }
          });
      return List.copyOf(all);
    }
  }
}
