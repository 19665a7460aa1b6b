package org.riserva.bundle.solvency;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.valuation.reinsurance.Treaty;

/** Reads the table {@code treaties}. */
final class TreatyTable {
  /** Shares such as a third are written with rounding. */
  private static final double ROUNDING = 1e-6;

  private static final Column<String> TREATY =
      Column.text("treaty", "Its name. It has a row for each tariff that it covers.").required();
  private static final Column<String> COUNTERPARTY =
      Column.text(
              "counterparty",
              "The reinsurer. Its rating and collateral are in its reinsurance row in counterparties.")
          .required();
  private static final Column<String> TARIFF = Column.text("tariff", "A tariff's name.").required();
  private static final Column<Treaty.Type> TYPE =
      Column.choice(
              "type",
              "Whether it takes a share of each policy, or the part above a retention.",
              Treaty.Type.class)
          .required();
  private static final Column<Double> SHARE =
      Column.rate(
              "share",
              "The ceded share. Needed for a quota share. For a surplus, the reinsurer's share of it; empty means all.")
          .between(0, 1);
  private static final Column<Double> RETENTION =
      Amounts.of(
          "retention",
          "What the insurer keeps of one policy's sum insured, or of its death benefit if that is larger. Needed for a surplus.");
  private static final Column<Treaty.Premiums> TERMS =
      Column.choice(
              "terms",
              "Original premiums less commission, for every benefit; or risk premiums, for the sum at risk on death. Empty means risk if there is a risk_premium, and otherwise original.",
              Treaty.Premiums.class)
          .alias("original_premiums", Treaty.Premiums.ORIGINAL)
          .alias("risk_premium", Treaty.Premiums.RISK)
          .alias("risk_premiums", Treaty.Premiums.RISK);
  private static final Column<Double> COMMISSION =
      Column.rate(
              "commission",
              "On original terms, the share of the ceded premiums that comes back. Empty means none.")
          .between(0, 1);
  private static final Column<Double> RISK_PREMIUM =
      Column.rate(
              "risk_premium",
              "The multiple of the tariff's first-order death rates that the reinsurer charges, such as 60%. Needed for risk premiums.")
          .between(0, 5);

  static final Table TABLE =
      Table.of(
          "treaties",
          "Proportional reinsurance, whose recoverables are projected policy by policy.",
          TREATY,
          COUNTERPARTY,
          TARIFF,
          TYPE,
          SHARE,
          RETENTION,
          TERMS,
          COMMISSION,
          RISK_PREMIUM);

  private final Codes<Tariff> tariffs;
  private final Issuers issuers;
  private final Codes<String> names = new Codes<>();
  private final List<Treaty> treaties = new ArrayList<>();
  private final Map<String, Place> reinsurers = new LinkedHashMap<>();

  TreatyTable(Tables tables, Codes<Tariff> tariffs, Issuers issuers) {
    this.tariffs = tariffs;
    this.issuers = issuers;
    if (tables.has(TABLE)) {
      tables.read(TABLE, this::add);
    }
  }

  List<Treaty> treaties() {
    return treaties;
  }

  /** Warns of each reinsurer of which nothing is known. */
  void warnOfUnknown(List<CounterpartyExposure> known, Problems problems) {
    reinsurers.forEach(
        (name, place) -> {
          if (known.stream()
              .noneMatch(
                  row ->
                      row.kind() == CounterpartyExposure.Kind.REINSURANCE
                          && row.name().equals(name))) {
            problems.warn(
                place,
                "counterparty %s has no reinsurance row in counterparties, so it counts as unrated, with no collateral and no assets pledged"
                    .formatted(Names.quote(name)));
          }
        });
  }

  private void add(Row row) {
    Tariff tariff = row.lookup(TARIFF, tariffs, "tariff").orElse(null);
    Treaty.Premiums premiums =
        row.get(TERMS, row.has(RISK_PREMIUM) ? Treaty.Premiums.RISK : Treaty.Premiums.ORIGINAL);
    checkSize(row);
    checkTerms(row, premiums, tariff);
    String counterparty = issuers.spelling(row, COUNTERPARTY);
    if (tariff == null || !row.isSound()) {
      return;
    }
    names.put(row.get(TREATY), row.get(TREATY));
    Treaty treaty =
        new Treaty(
            names.find(row.get(TREATY)).orElseThrow(),
            counterparty,
            tariff.name(),
            row.get(TYPE),
            row.get(SHARE, 1.0),
            row.get(RETENTION, 0.0),
            premiums,
            row.get(COMMISSION, 0.0),
            row.get(RISK_PREMIUM, 0.0));
    checkBesideOthers(row, treaty);
    if (row.isSound()) {
      treaties.add(treaty);
      reinsurers.putIfAbsent(counterparty, row.place());
    }
  }

  private static void checkSize(Row row) {
    if (row.get(TYPE) == Treaty.Type.SURPLUS) {
      row.require(RETENTION, "a surplus treaty takes what lies above it");
    } else {
      row.require(SHARE, "a quota share takes that much of each policy");
      if (row.has(RETENTION)) {
        row.refuse(
            RETENTION, "does not apply to a quota share; give the surplus treaty a row of its own");
      }
    }
  }

  private static void checkTerms(Row row, Treaty.Premiums premiums, @Nullable Tariff tariff) {
    if (premiums == Treaty.Premiums.ORIGINAL) {
      if (row.has(RISK_PREMIUM)) {
        row.refuse(RISK_PREMIUM, "does not apply on original terms");
      }
      return;
    }
    row.require(RISK_PREMIUM, "the terms are risk premiums");
    if (row.get(COMMISSION, 0.0) > 0) {
      row.refuse(COMMISSION, "does not apply to risk premiums; give their rate net of it");
    }
    if (tariff != null && (tariff.product().linked() || !tariff.product().paysOnDeath())) {
      row.refuse(
          TARIFF,
          "cannot be reinsured for risk premiums, which are valued for term, endowment and whole-life cover only");
    }
  }

  private void checkBesideOthers(Row row, Treaty treaty) {
    double shared = treaty.share();
    for (Treaty other : treaties) {
      if (other.tariff().equals(treaty.tariff())) {
        if (other.name().equals(treaty.name())
            && other.counterparty().equals(treaty.counterparty())) {
          row.refuse(TREATY, "is repeated for this tariff and counterparty");
          return;
        }
        shared +=
            other.type() == treaty.type() && other.retention() == treaty.retention()
                ? other.share()
                : 0;
      }
    }
    if (shared > 1 + ROUNDING) {
      row.refuse(
          TARIFF,
          "is ceded more than once: the shares of its treaties of this type and retention add up to over 100%");
    }
  }
}
