package org.riserva.bundle.filing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;
import org.riserva.engine.template.taxonomy.Taxonomy;

/** Reads the table {@code filing}: what the insurer states in S.01.02. */
final class Statements {
  private static final Item LEI = Item.code(Item.Kind.LEI, "lei", "The insurer's. Always needed.");
  private static final Column<Integer> YEAR_END =
      Column.whole("year_end_month", "The last month of the financial year. If empty, 12.")
          .between(1, 12);
  private static final Column<Boolean> RESUBMISSION =
      Column.flag(
          "resubmission",
          "Whether it replaces one that was sent. If empty, no. The server marks a restatement itself.");

  /** By their rows of S.01.02. */
  private static final SortedMap<String, Item> STATED =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(
                  "R0010", Item.text("name", "The legal name. If empty, the setting entity.")),
              Map.entry("R0050", Item.text("country", "Of authorisation, in two letters.")),
              Map.entry("R0070", Item.text("language", "Of the texts, in two letters.")),
              Map.entry(
                  "R0080",
                  Item.of(Column.date("submission_date", "The day on which it is to be sent."))),
              Map.entry(
                  "R0120",
                  Item.choice(
                      "accounting_standards",
                      "Of the statutory accounts.",
                      "ifrs=x45 local_gaap=x50")),
              Map.entry(
                  "R0250",
                  Item.choice(
                      "ecai_exemption",
                      "From reporting ratings: by the supervisor, or because of outsourcing.",
                      "no=x78 assets=x72/x97 derivatives=x74/x98 both=x76/x99 assets_outsourced=x73 derivatives_outsourced=x75 both_outsourced=x77")),
              Map.entry(
                  "R0255",
                  Item.of(
                      Column.note(
                          "sfcr_page",
                          "The web page of the public report, or UNDERTAKING WITH NO WEBSITE."))),
              Map.entry(
                  "R0260",
                  Item.of(
                      Column.note(
                          "sfcr_download",
                          "The address of that report, or NOT PROVIDED/NOT AVAILABLE."))),
              Map.entry(
                  "R0270",
                  Item.flag("captive", "Whether it does captive business.", "x239", "x240")),
              Map.entry(
                  "R0280",
                  Item.choice(
                      "run_off",
                      "Whether it is in run-off.",
                      "no=x70 partial=x67 full=x68 specialised=x69")),
              Map.entry(
                  "R0290",
                  Item.flag(
                      "mergers",
                      "Whether there was a merger or an acquisition in the period.",
                      "x296",
                      "x297")),
              Map.entry(
                  "R0295",
                  Item.flag(
                      "small_and_non_complex",
                      "Whether it is classed so. From taxonomy 2.10.0.",
                      "x200",
                      "x201")),
              Map.entry(
                  "R0300",
                  Item.choice(
                      "pepp",
                      "Whether it has pan-European pensions, and where it reports them.",
                      "no=x7001 separately=x7002 here=x1"))));

  static final List<Column<?>> ITEMS =
      Stream.<Column<?>>concat(
              Stream.of(LEI.column(), YEAR_END, RESUBMISSION),
              STATED.values().stream().map(Item::column))
          .toList();

  private static final Column<String> ITEM =
      Column.choice(
              "item",
              "What is stated. The page on filing explains each.",
              ITEMS.stream().map(Column::name).toArray(String[]::new))
          .required();
  private static final Column<String> VALUE =
      Column.note("value", "Empty is the same as leaving the row out.");

  static final Table TABLE =
      Table.of(
          "filing",
          "The insurer's statements to the supervisor. With this table a quarter's close writes XBRL.",
          ITEM,
          VALUE,
          Column.note("note", "Free text, which is not used."));

  private final Row row;
  private final Set<Column<?>> given = new HashSet<>();
  private final String lei;

  Statements(Tables tables) {
    long before = tables.problems().count();
    row = tables.readMixed(TABLE, VALUE, this::column);
    lei = given.contains(LEI.column()) ? LEI.read(row, null).map(Object::toString).orElse("") : "";
    if (!lei.startsWith("LEI/") && tables.problems().count() == before) {
      tables
          .problems()
          .refuse(tables.place(TABLE), "the item lei is missing: a filing needs the insurer's LEI");
    }
  }

  private Optional<Column<?>> column(Row of) {
    Column<?> column =
        ITEMS.stream().filter(item -> item.name().equals(of.get(ITEM))).findFirst().orElseThrow();
    if (!given.add(column)) {
      of.refuse(ITEM, "is stated twice");
      return Optional.empty();
    }
    return Optional.of(column);
  }

  /** Without its prefix. */
  String lei() {
    return lei.substring(lei.indexOf('/') + 1);
  }

  int yearEndMonth() {
    return given.contains(YEAR_END) ? row.get(YEAR_END, 12) : 12;
  }

  boolean resubmission() {
    return given.contains(RESUBMISSION) && row.get(RESUBMISSION, false);
  }

  /** By row, for those that the taxonomy has. */
  Map<String, Object> values(Taxonomy taxonomy) {
    Form form = taxonomy.module(false, true).form("S.01.02").orElseThrow();
    Map<String, Object> values = new TreeMap<>();
    STATED.forEach(
        (code, item) -> {
          Field field = form.field(code, "C0010");
          if (field != null && given.contains(item.column())) {
            item.read(row, field).ifPresent(value -> values.put(code, value));
          }
        });
    return values;
  }

  /** The item that gives each cell, in words. */
  static Map<String, String> inputs() {
    Map<String, Column<?>> items = new HashMap<>(Map.of("R0020", LEI.column(), "R0081", YEAR_END));
    STATED.forEach((code, item) -> items.put(code, item.column()));
    Map<String, String> inputs = new HashMap<>();
    items.forEach(
        (code, item) -> inputs.put("S.01.02 " + code + " C0010", "item " + item + " of filing"));
    return inputs;
  }
}
