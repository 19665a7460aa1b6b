package org.riserva.report.valuation;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Table;

/**
 * The headline figures of a run. They are looked up in results.json by key, so that the results of
 * an earlier release can stand beside today's.
 */
public final class KeyFigures {
  private static final ObjectMapper JSON = new ObjectMapper();

  private enum Unit {
    AMOUNT,
    COUNT,
    RATIO
  }

  private record Figure(String label, String key, Unit unit, String section) {
    Figure(String label, String key, String section) {
      this(label, key, Unit.AMOUNT, section);
    }

    Cell cell(@Nullable Double value) {
      return switch (unit) {
        case AMOUNT -> Cell.amount(value);
        case COUNT -> Cell.number(value, 0);
        case RATIO -> Cell.percent(value, 1);
      };
    }
  }

  private record Group(String title, List<Figure> figures) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Reserves",
              List.of(
                  new Figure("Policies", "/volume/policies", Unit.COUNT, ReserveSections.RESERVES),
                  new Figure(
                      "Traditional reserve", "/reserves/traditional", ReserveSections.RESERVES),
                  new Figure(
                      "First-order reserve", "/reserves/firstOrder", ReserveSections.RESERVES),
                  new Figure(
                      "Third-order office reserve",
                      "/reserves/thirdOrderOffice",
                      ReserveSections.RESERVES),
                  new Figure(
                      "Value of the guarantee (put)", "/options/put", ReserveSections.OPTIONS),
                  new Figure("Value in force", "/vbif/total", ReserveSections.VALUE_IN_FORCE))),
          new Group(
              "Solvency II standard formula",
              List.of(
                  new Figure(
                      "Best estimate", "/standardFormula/bestEstimate", "technical-provisions"),
                  new Figure("Risk margin", "/standardFormula/riskMargin", "technical-provisions"),
                  new Figure(
                      "Eligible own funds", "/standardFormula/eligibleOwnFunds", "own-funds"),
                  new Figure("Solvency capital requirement (SCR)", "/standardFormula/scr", "scr"),
                  new Figure("Minimum capital requirement (MCR)", "/standardFormula/mcr", "scr"),
                  new Figure(
                      "Own funds to SCR", "/standardFormula/scrRatio", Unit.RATIO, "own-funds"),
                  new Figure(
                      "Own funds to MCR", "/standardFormula/mcrRatio", Unit.RATIO, "own-funds"))),
          new Group(
              "Other measures of capital",
              List.of(
                  new Figure(
                      "Internal-model BSCR (not approved)",
                      "/internalModel/bscr",
                      CapitalSections.INTERNAL_MODEL),
                  new Figure(
                      "Solvency I margin", "/solvency1/margin", CapitalSections.SOLVENCY_1))));

  private final JsonNode results;
  private final LocalDate date;

  private KeyFigures(JsonNode results) {
    this.results = results;
    date = LocalDate.parse(results.path("valuationDate").asText());
  }

  /** Reads a results.json; empty if the stream holds something else. */
  public static Optional<KeyFigures> read(InputStream in) throws IOException {
    try {
      JsonNode results = JSON.readTree(in);
      return results.at("/reserves/traditional").isNumber()
          ? Optional.of(new KeyFigures(results))
          : Optional.empty();
    } catch (JsonProcessingException | DateTimeParseException e) {
      return Optional.empty();
    }
  }

  LocalDate date() {
    return date;
  }

  String text(String key) {
    return results.at(key).asText("");
  }

  @Nullable Double value(String key) {
    JsonNode node = results.at(key);
    return node.isNumber() ? node.doubleValue() : null;
  }

  /** The figures, with another run's and the change from it if there is one. */
  public Table table(@Nullable KeyFigures other) {
    List<String> columns = new ArrayList<>(List.of("Figure", Figures.date(date)));
    if (other != null) {
      columns.add(other.date.equals(date) ? "Compared run" : Figures.date(other.date));
      columns.add("Change");
    }
    Table.Builder table = Table.builder("Key figures", columns);
    for (Group group : GROUPS) {
      table.group(group.title());
      for (Figure figure : group.figures()) {
        Double now = value(figure.key());
        List<Cell> cells = new ArrayList<>(List.of(figure.cell(now)));
        if (other != null) {
          Double before = other.value(figure.key());
          cells.add(figure.cell(before));
          cells.add(figure.cell(now == null || before == null ? null : now - before));
        }
        Row row = Row.of(figure.label(), cells).indented(1);
        table.add(row.detailedIn(figure.section()));
      }
    }
    return table.build();
  }
}
