package org.riserva.bundle.file;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;

/** The rows of a text file under one separator. */
final class CsvCells extends BufferedCells {

  private final char separator;
  private final boolean endsMidLine;

  private final CsvReader<BufferedCells> reader;
  private final Iterator<BufferedCells> rows;

  CsvCells(BundleFile file, char separator) {
    super(file.label());
    TextScan scan = file.scan();
    this.separator = separator;
    this.endsMidLine = scan.endsMidLine();

    this.reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .skipEmptyLines(false)
            .trimWhitespacesAroundQuotes(scan.hasPaddedQuotes())
            .maxBufferSize(4 * (int) Limits.CELL_LENGTH.most())
            .build(new Handler(), file.text());
    this.rows = reader.iterator();
  }

  @Override
  public boolean next() {
    try {
      while (rows.hasNext()) {
        if (!rows.next().isEmpty()) {
          return true;
        }
      }
      return false;
    } catch (CsvParseException | UncheckedIOException e) {
      throw explain(e);
    }
  }

  private BadInput explain(RuntimeException failure) {
    Place place = new Place(label, row());
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInput bad) {
        return bad;
      }
      if (cause instanceof IOException io) {
        return BundleFile.unreadable(label, io);
      }
      if (String.valueOf(cause.getMessage()).contains("buffer size")) {
        return new BadInput(
            place, Limits.CELL_LENGTH.exceeded() + ", or a quotation mark is never closed");
      }
    }
    return new BadInput(
        place, "a quotation mark is out of place; one inside a quoted cell must be doubled");
  }

  @Override
  public char separator() {
    return separator;
  }

  @Override
  public boolean endsMidLine() {
    return endsMidLine;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw BundleFile.unreadable(label, e);
    }
  }

  private final class Handler extends AbstractBaseCsvCallbackHandler<BufferedCells> {
    @Override
    protected void handleBegin(long line) {
      start(line);
    }

    @Override
    protected void handleField(int index, char[] chars, int offset, int length, boolean quoted) {
      set(index, length == 0 ? "" : new String(chars, offset, length));
    }

    @Override
    protected BufferedCells buildRecord() {
      return CsvCells.this;
    }
  }
}
