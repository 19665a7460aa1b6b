package org.riserva.bundle.solvency;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.solvency.SuppliedProvision;

/** Reads the table {@code provision_shocks}. */
final class ProvisionShockTable {
  private static final Column<Risk> RISK =
      Column.choice("risk", "The shock. The life shocks apply to life lines only.", Risk.class)
          .required();
  private static final Column<String> SUBJECT =
      Column.text(
          "subject",
          "The issuer for concentration, or the currency's code. Needed for those, and for the interest shock of a foreign currency.");
  private static final Column<String> RULES =
      Column.choice(
          "rules",
          "The rule set. Empty means both; an interest shock's value is then that under the rules in force.",
          "2016",
          "2027");
  private static final Column<Double> BEFORE =
      Column.amount(
          "before",
          "The best estimate of the contracts that the shock touches. Empty means the whole provision.");
  private static final Column<Double> GROSS =
      Column.amount(
              "gross",
              "Their best estimate after it, with discretionary benefits held constant, less what it adds to any recoverables.")
          .required();
  private static final Column<Double> NET =
      Column.amount(
          "net",
          "The same once discretionary benefits have absorbed what they can. Empty means the gross value.");

  static final Table TABLE =
      Table.of(
          "provision_shocks",
          "What each supplied provision is worth after the standard formula's shocks.",
          ProvisionFlowTable.PROVISION,
          RISK,
          SUBJECT,
          RULES,
          BEFORE,
          GROSS,
          NET);

  private static final Set<Risk> BY_SUBJECT =
      EnumSet.of(Risk.CONCENTRATION, Risk.CURRENCY_UP, Risk.CURRENCY_DOWN);

  private ProvisionShockTable() {}

  static void read(
      Tables tables, Codes<ProvisionTable.Entry> entries, Issuers issuers, String currency) {
    if (tables.has(TABLE)) {
      tables.read(
          TABLE,
          row ->
              row.lookup(ProvisionFlowTable.PROVISION, entries, "provision")
                  .ifPresent(entry -> add(row, entry, subject(row, issuers, currency))));
    }
  }

  /**
   * Revision touches few contracts, and the cash flows answer the interest shocks of fixed
   * benefits.
   */
  static void warnOfMissing(ProvisionTable.Entry entry, Problems problems) {
    LineOfBusiness line = entry.head().line();
    Set<Risk> expected = EnumSet.noneOf(Risk.class);
    if (line.life()) {
      expected.addAll(EnumSet.range(Risk.MORTALITY, Risk.CATASTROPHE));
      expected.remove(Risk.REVISION);
    }
    if (line == LineOfBusiness.UNIT_LINKED || line == LineOfBusiness.WITH_PROFIT) {
      expected.addAll(List.of(Risk.INTEREST_UP, Risk.INTEREST_DOWN));
    }
    List<String> missing =
        expected.stream()
            .filter(risk -> !covered(entry, risk))
            .map(risk -> risk.name().toLowerCase(Locale.ROOT))
            .toList();
    if (!missing.isEmpty()) {
      problems.warn(
          entry.place(),
          "provision %s has no value in provision_shocks for %s under both rule sets, which may understate the SCR; give its best estimate for a shock that does not touch it"
              .formatted(Names.quote(entry.head().name()), String.join(", ", missing)));
    }
  }

  private static boolean covered(ProvisionTable.Entry entry, Risk risk) {
    return Arrays.stream(Regime.values())
        .allMatch(
            regime ->
                entry.shocks().stream()
                    .anyMatch(
                        shock ->
                            shock.risk() == risk
                                && shock.subject() == null
                                && (shock.rules() == null || shock.rules() == regime)));
  }

  private static void add(Row row, ProvisionTable.Entry entry, @Nullable String subject) {
    Risk risk = row.get(RISK);
    SuppliedProvision head = entry.head();
    if (risk.life() && !head.line().life()) {
      row.refuse(
          RISK,
          "is a shock of the life module; the underwriting risk of health and non-life business belongs in the table charges");
    }
    if (row.has(NET)
        && !row.get(NET).equals(row.get(GROSS))
        && head.line() != LineOfBusiness.WITH_PROFIT) {
      row.refuse(
          NET,
          "differs from "
              + row.quote(GROSS)
              + ", but only the line with_profit has discretionary benefits");
    }
    double before = row.get(BEFORE, head.bestEstimate());
    var shock =
        new SuppliedProvision.Shocked(
            risk,
            subject,
            Arrays.stream(Regime.values())
                .filter(regime -> regime.label().equals(row.get(RULES, "")))
                .findFirst()
                .orElse(null),
            before,
            new Charge(row.get(GROSS) - before, row.get(NET, row.get(GROSS)) - before));
    if (entry.shocks().stream().anyMatch(other -> overlap(other, shock))) {
      row.refuse(RISK, "is repeated for " + row.quote(ProvisionFlowTable.PROVISION));
    }
    entry.shocks().add(shock);
  }

  private static @Nullable String subject(Row row, Issuers issuers, String currency) {
    boolean interest = row.get(RISK) == Risk.INTEREST_UP || row.get(RISK) == Risk.INTEREST_DOWN;
    if (interest && row.get(SUBJECT, currency).equalsIgnoreCase(currency)) {
      return null;
    }
    if (!interest && !BY_SUBJECT.contains(row.get(RISK))) {
      if (row.has(SUBJECT)) {
        row.refuse(SUBJECT, "does not apply to " + row.quote(RISK));
      }
      return null;
    }
    if (row.require(SUBJECT, "this risk has a shock for each issuer or currency").isEmpty()) {
      return null;
    }
    if (row.get(RISK) == Risk.CONCENTRATION) {
      return issuers.spelling(row, SUBJECT);
    }
    if (!row.get(SUBJECT).matches("[A-Za-z]{3}")) {
      row.refuse(SUBJECT, "is not a currency's code of three letters");
    } else if (row.get(SUBJECT).equalsIgnoreCase(currency)) {
      row.refuse(SUBJECT, "is the reporting currency, which no currency shock moves");
    }
    return row.get(SUBJECT).toUpperCase(Locale.ROOT);
  }

  private static boolean overlap(SuppliedProvision.Shocked one, SuppliedProvision.Shocked other) {
    return one.risk() == other.risk()
        && Objects.equals(one.subject(), other.subject())
        && (one.rules() == null || other.rules() == null || one.rules() == other.rules());
  }
}
