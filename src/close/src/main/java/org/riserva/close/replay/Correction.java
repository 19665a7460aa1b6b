package org.riserva.close.replay;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A change of the figures that a release made on purpose: a row of {@code corrections.csv}.
 *
 * @param moves how the keys of results.json and the columns of policies.csv that it may move begin
 */
public record Correction(String version, List<String> moves, String text) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  public Correction {
    moves = List.copyOf(moves);
  }

  /** All that this release knows of, in the order of the file. */
  public static List<Correction> all() throws IOException {
    InputStream table = requireNonNull(Correction.class.getResourceAsStream("corrections.csv"));
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table)) {
      return rows.stream()
          .map(
              row ->
                  new Correction(
                      row.getField("version"),
                      Arrays.stream(row.getField("moves").split(" "))
                          .filter(name -> !name.isEmpty())
                          .toList(),
                      row.getField("correction")))
          .toList();
    }
  }

  /** Whether one of the two versions has this correction and the other has not. */
  public boolean separates(String oneVersion, String otherVersion) {
    return isIn(oneVersion) != isIn(otherVersion);
  }

  /** Whether it may have moved the figure. A list's entries are not named: tariffs.reserves. */
  public boolean explains(Difference difference) {
    String figure = difference.figure().replaceAll("(?s)\\[.*?](?=[.\\[]|$)", "");
    return moves.stream().anyMatch(figure::startsWith);
  }

  private boolean isIn(String release) {
    return Arrays.compare(numbers(version), numbers(release)) <= 0;
  }

  private static int[] numbers(String version) {
    return NUMBER
        .matcher(version)
        .results()
        .map(MatchResult::group)
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  @Override
  public String toString() {
    return version + ": " + text;
  }
}
