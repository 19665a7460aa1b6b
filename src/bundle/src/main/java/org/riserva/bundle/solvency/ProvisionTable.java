package org.riserva.bundle.solvency;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.bundle.tariff.FundTable;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Fund;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.Segment;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.solvency.SuppliedProvision;

/** Reads the table {@code provisions}, and joins its cash flows and shocked values to it. */
final class ProvisionTable {
  /** How far the cash flows may miss the best estimate, as a share of the value of all of them. */
  private static final double MISMATCH = 0.05;

  private static final Column<String> NAME =
      Column.text("provision", "Its name. It is one homogeneous risk group.").required();
  private static final Column<LineOfBusiness> LINE =
      Column.choice(
              "line",
              "Health is pursued like life insurance, and health_non_life like non-life insurance.",
              LineOfBusiness.class)
          .required();
  private static final Column<Segment> SEGMENT =
      Column.choice(
          "segment", "For the MCR. Needed for health_non_life and non_life.", Segment.class);
  private static final Column<String> FUND =
      Column.text(
          "fund",
          "For unit_linked, the fund whose assets are held for it, up to its surrender_value or else its best estimate. For with_profit, a fund that it shares with linked business.");
  private static final Column<Double> BEST_ESTIMATE =
      Column.amount(
              "best_estimate",
              "Gross of reinsurance, under the rules in force and with any volatility adjustment.")
          .required();
  private static final Column<Double> DISCRETIONARY =
      Amounts.of(
          "discretionary",
          "The part of it that is future discretionary benefits, for with_profit. Empty means none.");
  private static final Column<Boolean> OPTIONS =
      Column.flag(
          "with_options", "Whether its contracts have options or guarantees. Empty means no.");
  private static final Column<Double> SURRENDER_VALUE =
      Amounts.of("surrender_value", "Today's. Empty means none.");
  private static final Column<Double> CAPITAL_AT_RISK =
      Amounts.of(
          "capital_at_risk",
          "On death or disability, net of reinsurance, for the MCR. Empty means none, with a warning.");
  private static final Column<Double> PROFIT =
      Amounts.of("expected_profit", "In future premiums. Empty means none.");
  private static final Column<Double> EARNED =
      Amounts.of(
          "earned_premiums",
          "Gross, of the last twelve months. Needed for the health and non-life lines, and added to the setting of this name, which covers all life lines.");
  private static final Column<Double> PREVIOUS =
      Amounts.of("earned_premiums_previous", "The same for the twelve months before.");
  private static final Column<Double> WRITTEN =
      Column.amount(
          "written_premiums",
          "Net of reinsurance, of the last twelve months. Needed with a segment.");

  static final Table TABLE =
      Table.of(
          "provisions",
          "Best estimates that were computed elsewhere, for business that Riserva does not value.",
          NAME,
          LINE,
          SEGMENT,
          FUND,
          BEST_ESTIMATE,
          DISCRETIONARY,
          OPTIONS,
          SURRENDER_VALUE,
          CAPITAL_AT_RISK,
          PROFIT,
          EARNED,
          PREVIOUS,
          WRITTEN);

  /** One row, to which the two other tables add. */
  record Entry(
      SuppliedProvision head,
      Place place,
      NavigableMap<Integer, SuppliedProvision.Year> years,
      List<SuppliedProvision.Shocked> shocks) {
    SuppliedProvision whole() {
      return head.with(head.bestEstimate(), List.copyOf(years.values()), shocks);
    }
  }

  private final Problems problems;
  private final FundTable funds;
  private final @Nullable Curve curve;
  private final double shift;
  private final Codes<Entry> entries = new Codes<>();

  /**
   * Reads the three tables.
   *
   * @param curve the bundle's, if it could be read
   * @param shift of a what-if, which that curve has and the supplied values do not
   */
  ProvisionTable(
      Tables tables,
      FundTable funds,
      Issuers issuers,
      String currency,
      @Nullable Curve curve,
      double shift) {
    this.funds = funds;
    this.curve = curve;
    this.shift = shift;
    problems = tables.problems();
    long faults = problems.count();
    if (tables.has(TABLE) && !tables.readEvery(TABLE, this::add)) {
      entries.markIncomplete();
    }
    ProvisionFlowTable.read(tables, entries);
    ProvisionShockTable.read(tables, entries, issuers, currency);
    if (problems.count() == faults) {
      for (Entry entry : entries.values()) {
        checkYears(entry);
        ProvisionShockTable.warnOfMissing(entry, problems);
      }
    }
  }

  List<SuppliedProvision> provisions() {
    return entries.values().stream().map(this::shifted).toList();
  }

  private SuppliedProvision shifted(Entry entry) {
    SuppliedProvision whole = entry.whole();
    Curve after = curve;
    if (shift == 0 || after == null) {
      return whole;
    }
    Curve before = years -> StrictMath.pow(1 + after.spotRate(years) - shift, -years);
    return whole.with(
        whole.bestEstimate() + whole.rise(before, after), whole.years(), whole.shocks());
  }

  /** Warns where a module's charge and its business are not both given. */
  void checkAgainst(SolvencyInputs.Supplied charges, Place chargesPlace) {
    check("health", LineOfBusiness::health, charges.health(), chargesPlace);
    check("non_life", LineOfBusiness.NON_LIFE::equals, charges.nonLife(), chargesPlace);
  }

  private void check(
      String risk, Predicate<LineOfBusiness> lines, Charge charge, Place chargesPlace) {
    Optional<Entry> first =
        entries.values().stream().filter(entry -> lines.test(entry.head().line())).findFirst();
    if (first.isPresent() && charge.gross() == 0) {
      warn(
          first.get(),
          "has no underwriting risk, since charges gives none for "
              + risk
              + ", which may understate the SCR");
    } else if (first.isEmpty() && charge.gross() > 0) {
      problems.warn(
          chargesPlace,
          "the charge for %s has no business in the table provisions, so the balance sheet, operational risk, the risk margin and the MCR leave that business out, which may understate them"
              .formatted(risk));
    }
  }

  private void add(Row row) {
    entries.declare(row, NAME);
    if (!row.isSound()) {
      return;
    }
    checkVolumes(row, row.get(LINE));
    String fund = fund(row, row.get(LINE));
    if (row.get(DISCRETIONARY, 0.0) > 0 && row.get(LINE) != LineOfBusiness.WITH_PROFIT) {
      row.refuse(DISCRETIONARY, "applies only to the line with_profit");
    }
    if (row.isSound()) {
      var head =
          new SuppliedProvision(
              row.get(NAME),
              row.get(LINE),
              row.find(SEGMENT).orElse(null),
              fund,
              row.get(BEST_ESTIMATE),
              row.get(DISCRETIONARY, 0.0),
              row.get(OPTIONS, false),
              row.get(SURRENDER_VALUE, 0.0),
              row.get(CAPITAL_AT_RISK, 0.0),
              row.get(PROFIT, 0.0),
              new SuppliedProvision.Premiums(
                  row.get(EARNED, 0.0), row.get(PREVIOUS, 0.0), row.get(WRITTEN, 0.0)),
              List.of(),
              List.of());
      entries.put(head.name(), new Entry(head, row.place(), new TreeMap<>(), new ArrayList<>()));
    }
  }

  private @Nullable String fund(Row row, LineOfBusiness line) {
    String fund = row.lookup(FUND, funds.funds(), "fund").map(Fund::name).orElse(null);
    if (fund != null && line != LineOfBusiness.UNIT_LINKED && line != LineOfBusiness.WITH_PROFIT) {
      row.refuse(FUND, "does not apply to " + row.quote(LINE));
    } else if (funds.isAtBookValue(fund)) {
      row.refuse(
          FUND,
          "is kept at book value, and such a fund cannot be projected with business that is valued elsewhere");
    } else if (row.isEmpty(FUND) && line == LineOfBusiness.UNIT_LINKED) {
      row.warn(
          FUND,
          "is missing, so no assets are known to be held for this linked business; unless assets lists them, a fall in the market counts as a gain and understates the SCR");
    }
    return fund;
  }

  private static void checkVolumes(Row row, LineOfBusiness line) {
    for (Column<Double> earned : List.of(EARNED, PREVIOUS)) {
      if (!line.life()) {
        row.require(earned, "operational risk is measured on it");
      } else if (row.has(earned)) {
        row.refuse(
            earned,
            "does not apply to a life line, whose premiums belong in the setting of this name");
      }
    }
    if (line.nonLife()) {
      row.require(WRITTEN, "the MCR is measured on it");
      if (row.require(SEGMENT, "the MCR has factors for each")
          .filter(segment -> segment.line() != line)
          .isPresent()) {
        row.refuse(SEGMENT, "does not belong to " + row.quote(LINE));
      }
    } else if (row.isEmpty(CAPITAL_AT_RISK)) {
      row.warn(CAPITAL_AT_RISK, "is missing and counts as none, which may understate the MCR");
    }
    for (Column<?> column :
        line.nonLife()
            ? List.<Column<?>>of(CAPITAL_AT_RISK)
            : List.<Column<?>>of(SEGMENT, WRITTEN)) {
      if (row.has(column)) {
        row.refuse(column, "does not apply to " + row.quote(LINE));
      }
    }
  }

  private void checkYears(Entry entry) {
    int lacking = 1;
    while (entry.years().containsKey(lacking)) {
      lacking++;
    }
    if (entry.years().isEmpty() || lacking < entry.years().lastKey()) {
      problems.refuse(
          entry.place(),
          "provision %s lacks year %s in provision_flows; the risk margin and the interest shocks need its cash flows"
              .formatted(Names.quote(entry.head().name()), lacking));
    } else if (curve != null) {
      Curve on = curve;
      SuppliedProvision whole = shifted(entry);
      double gap = whole.valueOf(SuppliedProvision.Year::net, on, 0) - whole.bestEstimate();
      double size =
          whole.valueOf(year -> year.benefits() + year.expenses() + year.premiums(), on, 0);
      if (Math.abs(gap) > MISMATCH * size) {
        warn(
            entry,
            "has cash flows that are worth %s on the bundle's curve, which is far from its best_estimate"
                .formatted(Math.round(gap + whole.bestEstimate())));
      }
    }
  }

  private void warn(Entry entry, String message) {
    problems.warn(entry.place(), "provision " + Names.quote(entry.head().name()) + " " + message);
  }
}
