package org.riserva.bundle.published;

import java.util.Locale;

/** What the rows of a select table, or the columns of a table by year, stand for. */
enum Layout {
  /** Row x holds q[x], q[x]+1, and so on. */
  ENTRY_AGE,
  /** Row x holds q[x], q[x−1]+1, and so on. */
  ATTAINED_AGE,
  BIRTH_YEAR,
  CALENDAR_YEAR;

  String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  String words() {
    return code().replace('_', ' ');
  }
}
