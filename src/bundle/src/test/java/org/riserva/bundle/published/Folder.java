package org.riserva.bundle.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.riserva.bundle.calibration.MarketReader;
import org.riserva.bundle.problem.Problem;
import org.riserva.bundle.solvency.SolvencyReader;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.Sex;

/** A bundle under construction, and what reading it last reported. */
public final class Folder {
  private static final Column<String> NAME = Column.text("table", "").required();
  private static final Table TARIFFS = Table.of("tariffs", "", NAME);
  private static final List<Subject> SUBJECTS =
      List.of(
          MortalityLibrary.SUBJECT,
          MarketReader.SUBJECT,
          SolvencyReader.SUBJECT,
          new Subject("", List.of(), List.of(TARIFFS)));

  private final Path root;
  private List<String> faults = List.of();
  private List<String> warnings = List.of();

  public Folder(Path root) {
    this.root = root;
  }

  /** A publisher's file. The test is skipped if those are not at hand. */
  public static Path published(String name) {
    Path file = Path.of(System.getProperty("riserva.data", "absent")).resolve(name);
    assumeTrue(Files.exists(file), "the publishers' files are not at hand");
    return file;
  }

  static double rate(MortalityTable table, Sex sex, int birthYear, int age) {
    return table.deathRate(new Life(sex, birthYear, age), 1);
  }

  public Folder with(String name, String text) {
    return with(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public Folder with(String name, byte[] bytes) {
    try {
      Files.createDirectories(root.resolve(name).getParent());
      Files.write(root.resolve(name), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds publishers' files, each under the prefix and its own name. */
  public Folder withPublished(String prefix, String... names) throws IOException {
    for (String name : names) {
      Path file = published(name);
      with(prefix + file.getFileName(), Files.readAllBytes(file));
    }
    return this;
  }

  public <T> T read(Function<Tables, T> reader) {
    try (Tables tables = Tables.open(root, SUBJECTS)) {
      T result = reader.apply(tables);
      faults = tables.problems().faults().stream().map(Problem::toString).toList();
      warnings = tables.problems().warnings().stream().map(Problem::toString).toList();
      return result;
    }
  }

  /** Those of the named tables that a tariff would get. */
  List<MortalityTable> attempt(String... names) {
    with("tariffs.csv", "table\n" + String.join("\n", names) + "\n");
    return read(
        tables -> {
          var library = new MortalityLibrary(tables);
          List<MortalityTable> found = new ArrayList<>();
          tables.read(
              TARIFFS,
              row -> library.lookup(row, NAME, AgeBasis.LAST_BIRTHDAY).ifPresent(found::add));
          return found;
        });
  }

  List<MortalityTable> tables(String... names) {
    List<MortalityTable> found = attempt(names);
    assertThat(faults).isEmpty();
    assertThat(found).hasSameSizeAs(names);
    return found;
  }

  MortalityTable table(String name) {
    return tables(name).get(0);
  }

  /** The one fault that naming a table gives. */
  String refusal(String name) {
    attempt(name);
    assertThat(faults).hasSize(1);
    return faults.get(0);
  }

  public String faults() {
    return String.join("\n", faults);
  }

  public String warnings() {
    return String.join("\n", warnings);
  }
}
