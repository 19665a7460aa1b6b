package org.riserva.bundle.filing;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.filing.FilingInputs;
import org.riserva.engine.template.taxonomy.Taxonomy;

/** Reads a filing's inputs. The date decides whether one is due, and under which taxonomy. */
public final class FilingReader {
  private static final Column<Boolean> ECB =
      Column.flag(
          "ecb_variants", "Whether to file the variants with the ECB's additions. Default no.");

  /** Its settings and tables. */
  public static final Subject SUBJECT =
      new Subject("Filing", List.of(ECB), List.of(Statements.TABLE, CellTable.TABLE));

  private final Tables tables;
  private final LocalDate date;
  private final @Nullable Statements statements;
  private final @Nullable Taxonomy taxonomy;
  private final AssetDescriptions assets;

  public FilingReader(Tables tables, LocalDate date) {
    this.tables = tables;
    this.date = date;
    statements = tables.has(Statements.TABLE) ? new Statements(tables) : null;
    taxonomy = statements == null ? null : due(statements);
    assets = new AssetDescriptions(taxonomy);
  }

  private @Nullable Taxonomy due(Statements stated) {
    Place place = tables.place(Statements.TABLE);
    if ((date.getMonthValue() - stated.yearEndMonth()) % 3 != 0) {
      tables
          .problems()
          .note(
              place,
              "no filing is written, since "
                  + date
                  + " does not end a quarter of the financial year");
      return null;
    }
    Optional<Taxonomy> inForce = Taxonomy.inForceOn(date);
    if (inForce.isEmpty()) {
      tables
          .problems()
          .refuse(
              place,
              "no taxonomy is carried for "
                  + date
                  + ". There are "
                  + Taxonomy.all().stream()
                      .map(each -> each.version() + ", " + each.period())
                      .collect(Collectors.joining(", and ")));
    }
    return inForce.orElse(null);
  }

  /** Takes the descriptive columns while the assets are read. */
  public AssetDescriptions assets() {
    return assets;
  }

  /** Empty if no filing is due. The result is only sound if no fault was recorded. */
  public Optional<FilingInputs> finish(List<Tariff> inUse) {
    boolean ecb = tables.settings().get(ECB, false);
    boolean supplied = tables.has(CellTable.TABLE);
    if (statements == null && (supplied || ecb)) {
      tables
          .problems()
          .warn(
              tables.place(supplied ? CellTable.TABLE : Tables.SETTINGS),
              (supplied ? "is" : ECB + " is") + " not used, since the bundle has no table filing");
    }
    Taxonomy version = requireNonNullElse(taxonomy, Taxonomy.nearest(date));
    List<FilingInputs.Supplied> cells = supplied ? CellTable.read(tables, version, ecb) : List.of();
    if (statements == null) {
      return Optional.empty();
    }
    Map<String, Object> stated = statements.values(version);
    if (taxonomy == null) {
      return Optional.empty();
    }
    YearMonth yearEnd = YearMonth.of(date.getYear(), statements.yearEndMonth());
    Map<String, String> inputs = new HashMap<>(Statements.inputs());
    inputs.putAll(assets.inputs());
    return Optional.of(
        new FilingInputs(
            taxonomy,
            statements.lei(),
            (yearEnd.atEndOfMonth().isAfter(date) ? yearEnd.minusYears(1) : yearEnd).atEndOfMonth(),
            ecb,
            statements.resubmission(),
            stated,
            inUse,
            assets.described(),
            inputs,
            cells));
  }
}
