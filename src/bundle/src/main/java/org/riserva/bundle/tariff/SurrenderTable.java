package org.riserva.bundle.tariff;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.contract.Behaviour;
import org.riserva.engine.contract.ByYear;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SurrenderBasis;
import org.riserva.engine.contract.SurrenderTerms;
import org.riserva.engine.contract.Terms;

/**
 * How policies leave: the tariffs' columns for it, and the table of rates and charges by policy
 * year for the tariffs whose rates are not level.
 */
public final class SurrenderTable {
  private static final Column<Integer> YEAR =
      Column.whole("year", "The policy year: 1, 2, 3 and so on, without a gap.")
          .between(1, 130)
          .required();
  private static final Column<Double> RATE =
      Column.rate(
              "rate",
              "The share of that year's survivors who surrender. Beside a charge it may be left"
                  + " empty, for the tariff's surrender_rate.")
          .between(0, 1);
  private static final Column<Double> CHARGE =
      Column.rate(
              "charge",
              "The share of the surrender value that is kept back in that year. Empty means"
                  + " nothing.")
          .between(0, 1);

  public static final Table TABLE =
      Table.of(
          "surrenders",
          "Optional. Surrender rates and charges by policy year. Later years have the tariff's"
              + " surrender_rate, or else the last rate given here, and the last row's charge.",
          YearlyValues.TARIFF,
          YEAR,
          RATE,
          CHARGE);

  static final Column<Double> SURRENDER_RATE =
      Column.rate(
              "surrender_rate", "The share of policies surrendered each year. Empty means none.")
          .between(0, 1);
  static final Column<Double> SURRENDER_DISCOUNT =
      Column.rate(
              "surrender_discount",
              "What is kept back on surrender: yearly to maturity from the paid-up sum of an"
                  + " endowment or pure endowment, and otherwise once. Empty means nothing.")
          .between(0, 0.9);
  private static final Column<SurrenderBasis> BASIS =
      Column.choice(
          "surrender_basis",
          "What a surrender pays: the value of the paid-up sum, the reserve or the units, or"
              + " nothing; none if there is no right to one. Empty means the product's usual"
              + " basis.",
          SurrenderBasis.class);
  private static final Column<Boolean> CAN_BE_PAID_UP =
      Column.flag(
          "can_be_paid_up",
          "Whether premiums may be stopped without a surrender. Empty means yes.");
  private static final Column<Double> PAID_UP_RATE =
      Column.rate(
              "paid_up_rate",
              "The share of those still paying who stop each year. Empty means none.")
          .between(0, 1);
  private static final Column<Double> RENEWAL =
      Column.rate("renewal_rate", "The share of recurring single premiums paid again each year.")
          .between(0, 1);

  /** The tariffs' columns that their table does not list among its first. */
  static final List<Column<?>> FURTHER = List.of(BASIS, CAN_BE_PAID_UP, PAID_UP_RATE, RENEWAL);

  /** Above this a yearly rate is more likely a percentage without its sign. */
  private static final double USUAL_RATE = 0.4;

  private record Year(@Nullable Double rate, double charge) {}

  private final YearlyValues<Year> years;
  private final DynamicSurrenderTable dynamic;

  SurrenderTable(Tables tables) {
    years = new YearlyValues<>(tables, TABLE, YEAR, SurrenderTable::year);
    dynamic = new DynamicSurrenderTable(tables);
  }

  private static Year year(Row row) {
    if (row.isEmpty(CHARGE)) {
      row.require(RATE, "the row has no charge either");
    }
    return new Year(row.find(RATE).orElse(null), row.get(CHARGE, 0.0));
  }

  void refuseOtherThan(List<String> tariffs) {
    years.refuseOtherThan(tariffs);
    dynamic.refuseOtherThan(tariffs);
  }

  /** An annuity that states no basis can be surrendered, in its deferment, if it has a rate. */
  SurrenderTerms terms(Row tariff, String name, Product product) {
    boolean reserve = product.paysAnnuity() && (rates(tariff, name, 1).any() || dynamic.has(name));
    List<Double> charges = years.of(name).stream().map(Year::charge).toList();
    return new SurrenderTerms(
        tariff.get(BASIS, reserve ? SurrenderBasis.RESERVE : product.usualBasis()),
        tariff.get(SURRENDER_DISCOUNT, 0.0),
        charges.stream().anyMatch(charge -> charge > 0) ? new ByYear(charges) : ByYear.NONE,
        tariff.get(CAN_BE_PAID_UP, true));
  }

  Behaviour behaviour(Row tariff, String name, int benchmarkTerm, double scale) {
    if (years.of(name).stream().anyMatch(year -> year.rate() == null)) {
      tariff.require(SURRENDER_RATE, "the table surrenders leaves a year's rate to it");
    }
    return new Behaviour(
        rates(tariff, name, scale),
        Math.min(1, scale * tariff.get(PAID_UP_RATE, 0.0)),
        tariff.find(RENEWAL).orElse(null),
        dynamic.of(name, benchmarkTerm, scale));
  }

  static void warnOfOddTerms(Row row, Terms terms) {
    for (Column<Double> rate : List.of(SURRENDER_RATE, PAID_UP_RATE)) {
      if (row.get(rate, 0.0) > USUAL_RATE) {
        row.warn(rate, "is unusually high; if it is a percentage, add the % sign");
      }
    }
    if (row.get(PAID_UP_RATE, 0.0) > 0 && terms.premiumType() == PremiumType.SINGLE) {
      row.warn(PAID_UP_RATE, "is not applied, since the tariff has a single premium");
    } else if (row.get(PAID_UP_RATE, 0.0) > 0 && !terms.surrender().canBePaidUp()) {
      row.warn(PAID_UP_RATE, "is not applied, since the tariff cannot be made paid-up");
    }
  }

  private ByYear rates(Row tariff, String name, double scale) {
    List<Double> rates = new ArrayList<>();
    for (Year year : years.of(name)) {
      rates.add(requireNonNullElse(year.rate(), tariff.get(SURRENDER_RATE, 0.0)));
    }
    tariff.find(SURRENDER_RATE).ifPresent(rates::add);
    rates.replaceAll(rate -> Math.min(1, rate * scale));
    return new ByYear(rates);
  }
}
