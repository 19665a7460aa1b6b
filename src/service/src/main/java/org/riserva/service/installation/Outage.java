package org.riserva.service.installation;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A fault of the server's surroundings, which an operator can mend and a user is told of. */
public enum Outage {
  DATABASE_DISK_FULL(
      "The disk of the archive's database is full. An operator must make room on it.",
      fault -> hasState(fault, "53100")),
  DISK_FULL("The server's disk is full. An operator must make room on it.", Outage::isNoSpace),
  OUT_OF_MEMORY(
      "The server ran out of memory. An operator must give it a larger heap.",
      OutOfMemoryError.class::isInstance),
  ARCHIVE_LOCKED(
      "The archive has been locked by another writer for too long. Nothing was changed.",
      fault -> hasState(fault, "55P03|HYT00")),
  DATABASE_READ_ONLY(
      "The archive's database takes no changes, as a standby does not. Nothing was changed.",
      fault -> hasState(fault, "25006")),
  DATABASE_AWAY(
      "The archive's database does not answer, or has ended the connection."
          + " A change that was under way may or may not have been saved.",
      fault -> hasState(fault, "08...|57P0.|25P03|53300") || isEmptyPool(fault));

  private static final Pattern NO_SPACE =
      Pattern.compile("No space left on device|Disk quota exceeded|not enough space on the disk");
  private static final int MOST_CAUSES = 100;

  private final String message;

  @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
  private final Predicate<Throwable> sign;

  Outage(String message, Predicate<Throwable> sign) {
    this.message = message;
    this.sign = sign;
  }

  /** The outage behind a failure. Of several, it is the one that explains the others. */
  public static Optional<Outage> behind(Throwable failure) {
    List<Throwable> causes = new ArrayList<>(List.of(failure));
    for (int i = 0; i < causes.size() && i < MOST_CAUSES; i++) {
      Stream.ofNullable(causes.get(i).getCause()).forEach(causes::add);
      causes.addAll(List.of(causes.get(i).getSuppressed()));
    }
    return Stream.of(values()).filter(outage -> causes.stream().anyMatch(outage.sign)).findFirst();
  }

  public String message() {
    return message;
  }

  private static boolean hasState(Throwable fault, String states) {
    return fault instanceof SQLException sql && String.valueOf(sql.getSQLState()).matches(states);
  }

  /** Java has no type for this, so the system's words must do. */
  private static boolean isNoSpace(Throwable fault) {
    return fault instanceof IOException
        && NO_SPACE.matcher(String.valueOf(fault.getMessage())).find();
  }

  /** Payara's pool does not pass on the driver's state. */
  private static boolean isEmptyPool(Throwable fault) {
    return fault instanceof SQLException
        && String.valueOf(fault.getMessage()).startsWith("Error in allocating a connection");
  }
}
