package org.riserva.bundle.file;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.riserva.bundle.problem.BadInput;

/** A text file, split at one separator. */
record CsvGrid(BundleFile file, char separator) implements Grid {
  private static final int SAMPLE_ROWS = 60;

  /**
   * The file under each separator, starting with the one under which most lines have the same
   * number of cells. The comma loses a tie, since it also occurs within numbers.
   */
  static List<Grid> readingsOf(BundleFile file) {
    file.scan();
    return Stream.of('\t', ';', '|', ',')
        .map(separator -> new CsvGrid(file, separator))
        .map(grid -> Map.entry(grid, grid.agreeingRows()))
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .<Grid>map(Map.Entry::getKey)
        .toList();
  }

  private int agreeingRows() {
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    int most = 0;
    try (Cells cells = cells()) {
      for (int i = 0; i < SAMPLE_ROWS && cells.next(); i++) {
        if (cells.width() > 1) {
          most = Math.max(most, rowsByWidth.merge(cells.width(), 1, Integer::sum));
        }
      }
      return most;
    } catch (BadInput e) {
      // Quoted cells are malformed under the wrong separator. Real damage shows again on reading.
      return most;
    }
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String label() {
    return file.label();
  }

  @Override
  public Cells cells() {
    return new CsvCells(file, separator);
  }
}
