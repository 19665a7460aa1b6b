package org.riserva.web.view;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.run.Headline;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Scale;

/** How templates write figures, times and names; they know it as {@code show}. */
public final class Display {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  /** Writes a figure with thousands separated, or the mark of one that was not computed. */
  public String number(@Nullable Double value, int decimals) {
    return Cell.number(value, decimals).display(Scale.UNITS);
  }

  /** Writes a fraction in hundredths. */
  public String percent(@Nullable Double fraction, int decimals) {
    return Cell.percent(fraction, decimals).display(Scale.UNITS);
  }

  /** Writes an amount in a scale. */
  public String amount(@Nullable Double value, Scale scale) {
    return Cell.amount(value).display(scale);
  }

  /** The scale of a run's headline figures, which is that of its report. */
  public Scale scale(Headline headline) {
    return Scale.suiting(requireNonNullElse(headline.traditionalReserve(), 0.0));
  }

  /** Writes a date as 31 December 2025. */
  public String date(LocalDate date) {
    return Figures.date(date);
  }

  /** Writes when something happened. All readers see the same zone, as in the ledger. */
  public String instant(Instant instant) {
    return MINUTE.format(instant.atOffset(ZoneOffset.UTC)) + " UTC";
  }

  /** Writes a time on an entity's own clock. */
  public String local(ZonedDateTime time) {
    return MINUTE.format(time) + " " + time.getZone();
  }

  /** Turns a name such as {@code first_order} or {@code RUN_QUEUED} into words. */
  public String words(String name) {
    String words = name.replace('_', ' ').toLowerCase(Locale.ROOT);
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
