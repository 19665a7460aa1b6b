package org.riserva.bundle.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a file or sheet, split from a number such as those of {@code policies_2}, {@code
 * policies (2)} and {@code policies-part02}. A year is no such number.
 *
 * @param number {@link #NONE} if the name has none
 */
record PartName(String stem, int number) {
  static final int NONE = -1;

  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(.*?\\p{L})[\\s_.-]*(?:\\(|part[\\s_.-]*)?0*(\\d{1,3})\\)?\\s*");

  static PartName of(String name) {
    Matcher parts = NUMBERED.matcher(name);
    return parts.matches()
        ? new PartName(parts.group(1), Integer.parseInt(parts.group(2)))
        : new PartName(name, NONE);
  }
}
