package org.riserva.bundle.file;

import java.util.BitSet;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;

/** The rows of a sheet. A formula gives the value that the spreadsheet last stored for it. */
final class SheetCells extends BufferedCells {
  /** Stands for a formula that was never calculated, so that it cannot pass for an empty cell. */
  private static final String UNCALCULATED = "#FORMULA WITHOUT A STORED VALUE";

  private final Xml xml;
  private final SharedText sharedText;
  private final boolean countsFrom1904;

  private final BitSet numbers = new BitSet();

  SheetCells(String label, Xml xml, SharedText sharedText, boolean countsFrom1904) {
    super(label);
    this.xml = xml;
    this.sharedText = sharedText;
    this.countsFrom1904 = countsFrom1904;
  }

  @Override
  public boolean next() {
    while (xml.next()) {
      if (xml.name().equals("row")) {
        readRow();
        if (!isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private void readRow() {
    String reference = xml.attribute("r");
    int number = reference.isEmpty() ? row() + 1 : index(reference);
    if (number <= row()) {
      throw damaged();
    }
    start(number);
    numbers.clear();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("c")) {
        readCell();
      }
    }
  }

  private void readCell() {
    int column = column(xml.attribute("r"));
    String type = xml.attribute("t");
    String value = "";
    boolean formula = false;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = SharedText.richText(xml, label);
        default -> formula |= xml.name().equals("f");
      }
    }
    if (value.isEmpty()) {
      set(column, formula && !type.equals("str") ? UNCALCULATED : "");
      return;
    }
    set(
        column,
        switch (type) {
          case "s" -> shared(index(value));
          case "b" -> value.equals("0") || value.equals("false") ? "FALSE" : "TRUE";
          default -> value;
        });
    numbers.set(column, type.isEmpty() || type.equals("n"));
  }

  /** The column of a reference such as {@code AB12}; the next one if the cell gives none. */
  private int column(String reference) {
    int letters = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      letters = 26 * letters + (reference.charAt(i) & 0x1F);
    }
    int column = letters == 0 ? width() : letters - 1;
    if (column < width()) {
      throw damaged();
    }
    return column;
  }

  private String shared(int index) {
    if (index < 0 || index >= sharedText.size()) {
      throw damaged();
    }
    return sharedText.get(index);
  }

  private int index(String digits) {
    try {
      return Integer.parseInt(digits.trim());
    } catch (NumberFormatException e) {
      throw damaged();
    }
  }

  private BadInput damaged() {
    return new BadInput(
        new Place(label, row()), "is damaged: a reference to a row, cell or text is wrong");
  }

  @Override
  public boolean isNumber(int column) {
    return numbers.get(column);
  }

  @Override
  public boolean countsFrom1904() {
    return countsFrom1904;
  }

  @Override
  public void close() {
    xml.close();
  }
}
