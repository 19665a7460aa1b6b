package org.riserva.service.access;

import java.util.List;
import org.riserva.bundle.problem.Problem;

/** A use case's no. Nothing was changed, and the message is for the user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Reason reason;
  private final transient List<Problem> problems;

  /** The kinds of refusal. */
  public enum Reason {
    /** The caller's account is gone or disabled. */
    UNAUTHENTICATED,
    FORBIDDEN,
    /** Also what belongs to an entity that the caller has no role for. */
    NOT_FOUND,
    INVALID,
    BAD_BUNDLE,
    /** Right in itself, but not in the present state of things. */
    CONFLICT,
    TOO_LARGE,
    THROTTLED,
    /** Too much of such work waits already. */
    BUSY
  }

  public Refusal(Reason reason, String message) {
    this(reason, message, List.of());
  }

  private Refusal(Reason reason, String message, List<Problem> problems) {
    super(message);
    this.reason = reason;
    this.problems = List.copyOf(problems);
  }

  public static Refusal invalid(String message) {
    return new Refusal(Reason.INVALID, message);
  }

  public static Refusal forbidden(String message) {
    return new Refusal(Reason.FORBIDDEN, message);
  }

  public static Refusal conflict(String message) {
    return new Refusal(Reason.CONFLICT, message);
  }

  /** Says that there is no such thing, given as "run 12". */
  public static Refusal notFound(String thing) {
    return new Refusal(Reason.NOT_FOUND, "There is no " + thing + ".");
  }

  /** Says that a queue is full, given its work as "replays". */
  public static Refusal busy(String work) {
    return new Refusal(
        Reason.BUSY, "The server is busy with other " + work + ". Try again shortly.");
  }

  public static Refusal badBundle(List<Problem> problems) {
    return new Refusal(Reason.BAD_BUNDLE, "The bundle has problems.", problems);
  }

  public Reason reason() {
    return reason;
  }

  /** A bad bundle's problems by file, row and cause; otherwise none. */
  public List<Problem> problems() {
    return problems;
  }
}
