package org.riserva.bundle;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Property;
import org.riserva.engine.simulation.Simulation;

/**
 * The settings of the close itself. Each is demanded only if a tariff that has policies needs it.
 */
final class CloseSettings {
  private static final String ALWAYS = "every bundle needs it";

  private static final Column<String> ENTITY =
      Column.text("entity", "The insurer's name. Always needed.");
  private static final Column<LocalDate> VALUATION_DATE =
      Column.date("valuation_date", "A month's last day. Always needed.");
  private static final Column<String> CURRENCY =
      Column.text("currency", "The three-letter code of all amounts, such as EUR. Always needed.");
  private static final Column<Integer> PATHS =
      Column.whole(
              "paths",
              "Simulated paths, rounded up to an even number of at least 128. Needed if a tariff depends on the market, unless the bundle has scenarios.")
          .between(1, 10_000_000);
  private static final Column<Long> SEED =
      Column.largeWhole("seed", "Fixes the random numbers. Needed with paths.");
  private static final Column<Double> EQUITY_VOLATILITY =
      Column.rate("equity_volatility", "Yearly. Needed if a fund in use holds equity.")
          .between(0, 1);
  private static final Column<Double> EQUITY_CORRELATION =
      Column.rate(
              "equity_correlation", "With the short rate. Needed if a fund in use holds equity.")
          .between(-1, 1);
  private static final Column<Double> EQUITY_DRIFT =
      Column.rate(
              "equity_drift",
              "The real-world return, compounded continuously. Without it the equity risk capital is not computed.")
          .between(-0.3, 0.3);
  private static final Column<Double> PROPERTY_VOLATILITY =
      Column.rate("property_volatility", "Yearly. Needed if a fund in use holds property.")
          .between(0, 1);
  private static final Column<Double> PROPERTY_CORRELATION =
      Column.rate("property_correlation", "With the short rate. Needed with property_volatility.")
          .between(-1, 1);
  private static final Column<Double> PROPERTY_EQUITY_CORRELATION =
      Column.rate(
              "property_equity_correlation",
              "Of property with equity. Needed with property_volatility and equity_volatility.")
          .between(-1, 1);
  private static final Column<Double> MORTALITY_VOLATILITY =
      Column.rate(
              "mortality_volatility",
              "Of the logarithm of death rates over a year. Without it the mortality risk capital is not computed.")
          .between(0, 0.5);
  private static final Column<Double> EXPENSE_INFLATION =
      Column.rate(
              "expense_inflation",
              "Yearly. Needed if a tariff has an annual_expense or a claim_expense.")
          .between(-0.1, 0.5);

  static final List<Column<?>> COLUMNS =
      List.of(
          ENTITY,
          VALUATION_DATE,
          CURRENCY,
          PATHS,
          SEED,
          EQUITY_VOLATILITY,
          EQUITY_CORRELATION,
          EQUITY_DRIFT,
          MORTALITY_VOLATILITY,
          EXPENSE_INFLATION,
          PROPERTY_VOLATILITY,
          PROPERTY_CORRELATION,
          PROPERTY_EQUITY_CORRELATION);

  private final Row settings;

  CloseSettings(Row settings) {
    this.settings = settings;
  }

  Optional<String> entity() {
    return settings.require(ENTITY, ALWAYS);
  }

  Optional<LocalDate> date() {
    Optional<LocalDate> date = settings.require(VALUATION_DATE, ALWAYS);
    if (date.isPresent() && date.get().getDayOfMonth() != date.get().lengthOfMonth()) {
      settings.refuse(VALUATION_DATE, "is not the last day of a month");
      return Optional.empty();
    }
    return date;
  }

  Optional<String> currency() {
    Optional<String> code =
        settings.require(CURRENCY, ALWAYS).map(text -> text.toUpperCase(Locale.ROOT));
    if (code.isPresent() && !code.get().matches("[A-Z]{3}")) {
      settings.refuse(CURRENCY, "is not a three-letter code such as EUR");
      return Optional.empty();
    }
    return code;
  }

  /** With no tariff to simulate, no path is drawn and the values are of no consequence. */
  Simulation simulation(List<Tariff> simulated) {
    for (Tariff tariff : simulated) {
      String why = "tariff " + Names.quote(tariff.name()) + " is valued by simulation";
      settings.require(PATHS, why);
      settings.require(SEED, why);
    }
    return new Simulation(settings.get(PATHS, 1), settings.get(SEED, 0L));
  }

  @Nullable Equity equity(List<Tariff> inUse, Codes<Fund> funds) {
    for (Tariff tariff : inUse) {
      Fund fund =
          Optional.ofNullable(tariff.terms().referenceFund()).flatMap(funds::find).orElse(null);
      if (fund != null && fund.equityShare() > 0) {
        String why = "fund " + Names.quote(fund.name()) + " holds equity";
        settings.require(EQUITY_VOLATILITY, why);
        settings.require(EQUITY_CORRELATION, why);
      }
    }
    return settings.has(EQUITY_VOLATILITY) && settings.has(EQUITY_CORRELATION)
        ? new Equity(settings.get(EQUITY_VOLATILITY), settings.get(EQUITY_CORRELATION))
        : null;
  }

  void requireIndices(BookFund fund) {
    String holds = "fund " + Names.quote(fund.name()) + " holds ";
    if (fund.needsEquity()) {
      settings.require(EQUITY_VOLATILITY, holds + "equity");
      settings.require(EQUITY_CORRELATION, holds + "equity");
    }
    if (fund.needsProperty()) {
      settings.require(PROPERTY_VOLATILITY, holds + "property");
    }
  }

  @Nullable Property property(@Nullable Equity equity) {
    if (!settings.has(PROPERTY_VOLATILITY)) {
      return null;
    }
    String why = PROPERTY_VOLATILITY + " is given; write 0 for none";
    settings.require(PROPERTY_CORRELATION, why);
    if (equity != null) {
      settings.require(PROPERTY_EQUITY_CORRELATION, why);
    }
    Property property =
        new Property(
            settings.get(PROPERTY_VOLATILITY),
            settings.get(PROPERTY_CORRELATION, 0.0),
            settings.get(PROPERTY_EQUITY_CORRELATION, 0.0));
    if (!property.agreesWith(equity)) {
      settings.refuse(
          PROPERTY_EQUITY_CORRELATION,
          "cannot hold together with " + PROPERTY_CORRELATION + " and " + EQUITY_CORRELATION);
    }
    return property;
  }

  double expenseInflation(List<Tariff> inUse) {
    for (Tariff tariff : inUse) {
      if (tariff.assumptions().expenses().inflate()) {
        settings.require(
            EXPENSE_INFLATION,
            "tariff " + Names.quote(tariff.name()) + " has expenses; write 0 for none");
      }
    }
    return settings.get(EXPENSE_INFLATION, 0.0);
  }

  RealWorld realWorld(@Nullable Double rateMean) {
    return new RealWorld(
        rateMean,
        settings.find(EQUITY_DRIFT).orElse(null),
        settings.find(MORTALITY_VOLATILITY).orElse(null));
  }
}
