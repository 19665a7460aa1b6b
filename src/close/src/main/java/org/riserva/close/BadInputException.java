package org.riserva.close;

import java.util.List;
import org.riserva.bundle.problem.Problem;

/** The input cannot be valued, and trying again will not help. Nothing was written. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public BadInputException(List<Problem> problems) {
    super(
        problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""));
    this.problems = List.copyOf(problems);
  }

  /** A problem with a whole file. */
  public BadInputException(Object file, String cause) {
    this(List.of(new Problem(file.toString(), 0, cause)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
