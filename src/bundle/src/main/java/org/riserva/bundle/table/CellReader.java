package org.riserva.bundle.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.file.Cells;
import org.riserva.bundle.file.Limits;
import org.riserva.bundle.problem.Problems;

/** Turns the raw cells of one file into the typed values of a {@link Row}. */
final class CellReader implements AutoCloseable {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|FORMULA WITHOUT .*|#+)");
  private static final Pattern STORED_FRACTION =
      Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d\\d?)?");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d{2,3}");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");

  private final List<Slot> slots;
  private final NumberCells numbers;
  private final DateCells dates;

  /**
   * Prepares to read a file.
   *
   * @param rows opens another cursor just above the first row of data
   * @param cells a cursor on the same file
   */
  CellReader(List<Slot> slots, Supplier<Cells> rows, Cells cells, Dialect dialect) {
    this.slots = slots;
    this.numbers = new NumberCells(slots, rows, cells.separator(), dialect);
    this.dates = new DateCells(slots, rows, cells.countsFrom1904(), dialect);
  }

  void read(Cells cells, Row row) {
    for (Slot slot : slots) {
      if (slot.position < 0) {
        if (slot.column.isRequired()) {
          row.setText(slot.index, "");
          requireStandIn(slot, cells, row);
        }
        continue;
      }
      String written = cells.text(slot.position);
      row.setText(slot.index, written);
      String text = slot.translate(written);
      if (!text.isEmpty() && isOverruled(slot, cells)) {
        warnOnce(slot, row, "was not read, since the row fills the column that it stands in for");
      } else if (!text.isEmpty()) {
        boolean stored = cells.isNumber(slot.position) && text.equals(written);
        row.setValue(slot.index, value(slot, text, stored, row));
      } else if (slot.column.isRequired() && !slot.hasStandIn(cells)) {
        row.refuse(slot.column, "is empty");
      }
    }
  }

  /** For a required column that the file lacks, which the header reports if nothing stands in. */
  private static void requireStandIn(Slot slot, Cells cells, Row row) {
    if (slot.standIns.isEmpty()) {
      row.setFaulty(slot.index);
    } else if (!slot.hasStandIn(cells)) {
      row.refuse(slot.standIns.get(0).column.name() + " is empty");
    }
  }

  private static boolean isOverruled(Slot slot, Cells cells) {
    return slot.replacedPosition >= 0 && !cells.text(slot.replacedPosition).isEmpty();
  }

  private static void warnOnce(Slot slot, Row row, String message) {
    if (!slot.warned) {
      slot.warned = true;
      row.warn(slot.column, message + "; later rows like it are not listed");
    }
  }

  private @Nullable Object value(Slot slot, String text, boolean stored, Row row) {
    return switch (slot.column.kind()) {
      case NOTE -> text;
      case TEXT -> {
        String name = stored ? shown(text) : text;
        if (hasLostDigits(name, stored)) {
          warnOnce(
              slot,
              row,
              "looks like a long number whose last digits a spreadsheet has cut; export the column"
                  + " again as text");
        }
        yield name(slot.column, name, row);
      }
      case CHOICE -> choice(slot, stored ? shown(text) : text, row);
      case DATE -> dates.read(slot, stored ? shown(text) : text, row);
      case WHOLE, LARGE_WHOLE, NUMBER, AMOUNT, RATE -> numbers.read(slot, text, stored, row);
    };
  }

  /** A stored number as its user sees it: the code 1.1 is stored as 1.1000000000000001. */
  private static String shown(String stored) {
    if (stored.chars().allMatch(Character::isDigit) || !STORED_FRACTION.matcher(stored).matches()) {
      return stored;
    }
    return new BigDecimal(stored, Cells.SHOWN_DIGITS).stripTrailingZeros().toPlainString();
  }

  private static boolean hasLostDigits(String name, boolean stored) {
    return stored
        ? name.length() > Cells.SHOWN_DIGITS.getPrecision() && name.indexOf('.') < 0
        : name.indexOf('+') > 0 && SCIENTIFIC.matcher(name).matches();
  }

  private static @Nullable String name(Column<?> column, String text, Row row) {
    if (text.length() > Limits.NAME_LENGTH.most()) {
      row.refuse(column, Limits.NAME_LENGTH.exceeded());
      return null;
    }
    if (text.charAt(0) == '#' && SPREADSHEET_ERROR.matcher(text).matches()) {
      row.refuse(column, "is a spreadsheet's error, not a value");
      return null;
    }
    if (isPlainAscii(text)) {
      return text;
    }
    if (CONTROL.matcher(text).find()) {
      row.refuse(column, "holds a control character");
      return null;
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
  }

  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Object choice(Slot slot, String code, Row row) {
    Object value = slot.choose(code);
    if (value == null) {
      row.refuse(slot.column, "is not one of " + slot.column.allowed());
    }
    return value;
  }

  /** Reports what only the whole file shows. */
  void finish(Problems problems) {
    numbers.finish(problems);
    dates.finish(problems);
  }

  @Override
  public void close() {
    numbers.close();
    dates.close();
  }
}
