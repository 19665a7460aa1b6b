package org.riserva.bundle.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text file, split on a second thread while the caller works on the ones before.
 * Damage is still met at its own row.
 */
public final class ReadAhead implements Cells {
  private static final int BATCH_CELLS = 1 << 15;
  private static final int BATCH_CHARACTERS = 1 << 20;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Line(int row, String[] texts) {}

  /** Some rows, and what came after them: more, the end, or a failure. */
  private record Batch(List<Line> lines, boolean last, @Nullable RuntimeException failure) {}

  private final Cells source;

  /** A copy: asking the source, which the other thread writes to, would stall both processors. */
  private final char separator;

  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private CompletableFuture<Batch> coming;
  private Batch batch = new Batch(List.of(), false, null);
  private Iterator<Line> lines = Collections.emptyIterator();
  private Line line = new Line(0, new String[0]);

  private ReadAhead(Cells source) {
    this.source = source;
    separator = source.separator();
    coming = nextBatch();
  }

  /** Takes over a cursor. A sheet's stays as it is, since a workbook is not thread-safe. */
  public static Cells of(Cells source) {
    return source.separator() == 0 ? source : new ReadAhead(source);
  }

  private CompletableFuture<Batch> nextBatch() {
    return CompletableFuture.supplyAsync(() -> split(source), thread);
  }

  private static Batch split(Cells source) {
    List<Line> found = new ArrayList<>();
    int cells = 0;
    int characters = 0;
    try {
      while (cells < BATCH_CELLS && characters < BATCH_CHARACTERS) {
        if (!source.next()) {
          return new Batch(found, true, null);
        }
        String[] texts = new String[source.width()];
        Arrays.setAll(texts, source::text);
        found.add(new Line(source.row(), texts));
        cells += texts.length;
        for (String text : texts) {
          characters += text.length();
        }
      }
      return new Batch(found, false, null);
    } catch (RuntimeException e) {
      return new Batch(found, true, e);
    }
  }

  @Override
  public boolean next() {
    while (!lines.hasNext()) {
      if (batch.failure() != null) {
        throw batch.failure();
      }
      if (batch.last()) {
        return false;
      }
      advance();
    }
    line = lines.next();
    return true;
  }

  private void advance() {
    try {
      batch = coming.join();
    } catch (CompletionException e) {
      // Running out of memory must be reported as that.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
    lines = batch.lines().iterator();
    if (!batch.last()) {
      coming = nextBatch();
    }
  }

  @Override
  public int row() {
    return line.row();
  }

  @Override
  public int width() {
    return line.texts().length;
  }

  @Override
  public String text(int column) {
    return column < width() ? line.texts()[column] : "";
  }

  @Override
  public char separator() {
    return separator;
  }

  @Override
  public boolean endsMidLine() {
    return source.endsMidLine();
  }

  @Override
  public void close() {
    thread.shutdown();
    // The source must be left alone before it is closed, however its last batch ended.
    coming.exceptionally(failure -> batch).join();
    source.close();
  }
}
