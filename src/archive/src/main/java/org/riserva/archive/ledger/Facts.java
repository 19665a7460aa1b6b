package org.riserva.archive.ledger;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.file.Content;

/** Named values, as text and in the order of their names. */
public final class Facts {
  /** Begins the name of a fact that gives a file's SHA-256. */
  public static final String FILE = "file:";

  private final SortedMap<String, String> values = new TreeMap<>();

  /** Adds a value, unless it is null. A number is written exactly, and alike on every JDK. */
  public Facts with(String name, @Nullable Object value) {
    if (value instanceof Double number) {
      values.put(
          name,
          new BigDecimal(number).round(new MathContext(17)).stripTrailingZeros().toPlainString());
    } else if (value != null) {
      values.put(name, value.toString());
    }
    return this;
  }

  /** Adds the hashes of files. */
  public Facts withFiles(Map<String, Content> files) {
    files.forEach((name, content) -> with(FILE + name, content.sha256()));
    return this;
  }

  public SortedMap<String, String> values() {
    return Collections.unmodifiableSortedMap(values);
  }
}
