package org.riserva.service.access;

import org.jspecify.annotations.Nullable;

/** Checks on what users type. Text is kept as it is, or refused; it is never cut or cleaned. */
public final class Texts {
  public static final int LONGEST_NAME = 200;
  private static final int LONGEST_PROSE = 4000;

  private Texts() {}

  /** One line that must be there. */
  public static String line(String what, @Nullable String text) {
    return required(what, optionalLine(what, text));
  }

  /** One line, or null for none. */
  public static @Nullable String optionalLine(String what, @Nullable String text) {
    return checked(what, text, LONGEST_NAME, "");
  }

  /** Some lines of prose, or null for none. */
  public static @Nullable String optionalProse(String what, @Nullable String text) {
    return checked(what, text, LONGEST_PROSE, "\t\r\n");
  }

  /** Refuses a missing value. */
  public static <T> T required(String what, @Nullable T value) {
    if (value == null) {
      throw Refusal.invalid(what + " is missing.");
    }
    return value;
  }

  private static @Nullable String checked(
      String what, @Nullable String text, int longest, String allowed) {
    if (text == null || text.isBlank()) {
      return null;
    }
    String stripped = text.strip();
    if (stripped.length() > longest) {
      throw Refusal.invalid(what + " is longer than " + longest + " characters.");
    }
    if (stripped.codePoints().anyMatch(c -> isUnstorable(c) && allowed.indexOf(c) < 0)) {
      throw Refusal.invalid(what + " holds a control character.");
    }
    return stripped;
  }

  private static boolean isUnstorable(int codePoint) {
    return Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE;
  }
}
