package org.riserva.bundle;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.analysis.AnalysisReader;
import org.riserva.bundle.calibration.MarketReader;
import org.riserva.bundle.calibration.Rates;
import org.riserva.bundle.contract.InflationReader;
import org.riserva.bundle.file.BundleFile;
import org.riserva.bundle.filing.FilingReader;
import org.riserva.bundle.portfolio.ControlTotal;
import org.riserva.bundle.portfolio.ControlTotals;
import org.riserva.bundle.portfolio.PolicyTable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problem;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.published.MortalityLibrary;
import org.riserva.bundle.scenario.ScenarioReader;
import org.riserva.bundle.solvency.SolvencyReader;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Subject;
import org.riserva.bundle.table.Tables;
import org.riserva.bundle.tariff.CommissionTable;
import org.riserva.bundle.tariff.DynamicSurrenderTable;
import org.riserva.bundle.tariff.FactorTable;
import org.riserva.bundle.tariff.FundTable;
import org.riserva.bundle.tariff.Scales;
import org.riserva.bundle.tariff.SurrenderTable;
import org.riserva.bundle.tariff.TariffTable;
import org.riserva.engine.analysis.AnalysisOptions;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFreeTerms.Published;
import org.riserva.engine.filing.FilingInputs;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.Property;
import org.riserva.engine.profit.NewPolicy;
import org.riserva.engine.run.InputWarning;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.valuation.Book;

/**
 * Calls each subject's reader in the order in which the tables refer to one another. It goes on
 * after a fault wherever it can, so that one reading lists them all.
 */
final class BundleReader {
  static final List<Subject> SUBJECTS =
      List.of(
          new Subject(
              "The close",
              Stream.concat(CloseSettings.COLUMNS.stream(), ControlTotals.SETTINGS.stream())
                  .toList(),
              List.of(
                  PolicyTable.TABLE,
                  TariffTable.TABLE,
                  FundTable.TABLE,
                  SurrenderTable.TABLE,
                  DynamicSurrenderTable.TABLE,
                  CommissionTable.TABLE,
                  FactorTable.TABLE)),
          MarketReader.SUBJECT,
          ScenarioReader.SUBJECT,
          MortalityLibrary.SUBJECT,
          InflationReader.SUBJECT,
          SolvencyReader.SUBJECT,
          FilingReader.SUBJECT,
          AnalysisReader.SUBJECT,
          Tables.SUBJECT);

  private static final double LARGEST_SHIFT = 0.2;
  private static final double LARGEST_SCALE = 100;

  private final Tables tables;
  private final Problems problems;
  private final WhatIf changes;
  private final CloseSettings settings;
  private final Optional<String> entity;
  private final Optional<LocalDate> date;
  private final Optional<String> currency;
  private final FundTable funds;
  private final MortalityLibrary mortality;
  private final Codes<Tariff> tariffs;
  private final PolicyTable policies;
  private @Nullable FilingInputs filing;

  private BundleReader(Tables tables, WhatIf changes) {
    this.tables = tables;
    this.problems = tables.problems();
    this.changes = changes;
    tables.requireSettings();
    settings = new CloseSettings(tables.settings());
    entity = settings.entity();
    date = settings.date();
    currency = settings.currency();
    funds = new FundTable(tables);
    Scales scales =
        new Scales(changes.mortalityScale(), changes.surrenderScale(), changes.expenseScale());
    mortality = new MortalityLibrary(tables);
    tariffs = TariffTable.read(tables, funds, mortality, scales, SolvencyReader.hasAssets(tables));
    policies = new PolicyTable(tariffs, funds, date.orElse(null), currency.orElse(null));
  }

  static Bundle open(Path path, WhatIf changes, int threads) {
    Tables tables;
    try {
      check(changes);
      tables = Tables.open(path, SUBJECTS, changes.settings());
    } catch (BadInput e) {
      return new Bundle.Rejected(List.of(e.problem()), List.of());
    }
    Optional<Bundle.Accepted> accepted = Optional.empty();
    try {
      accepted =
          tables
              .problems()
              .attempt(() -> new BundleReader(tables, changes).read(threads))
              .flatMap(read -> read);
      return accepted.isPresent()
          ? accepted.get()
          : new Bundle.Rejected(tables.problems().faults(), tables.problems().warningsAndNotes());
    } finally {
      if (accepted.isEmpty()) {
        tables.close();
      }
    }
  }

  private static void check(WhatIf changes) {
    Place place = Place.of("what-if");
    if (!(Math.abs(changes.curveShift()) <= LARGEST_SHIFT)) {
      throw new BadInput(place, "the curve shift must be between -20% and 20%");
    }
    for (double scale :
        List.of(changes.mortalityScale(), changes.surrenderScale(), changes.expenseScale())) {
      if (!(scale >= 0 && scale <= LARGEST_SCALE)) {
        throw new BadInput(place, "a scale must be between 0 and 100");
      }
    }
  }

  private Optional<Bundle.Accepted> read(int threads) {
    Optional<Bundle.Accepted> accepted = Optional.empty();
    try {
      List<ControlTotal> controlTotals = policies.read(tables, threads);
      Optional<Inputs> inputs = inputs(new ScenarioReader(tables, date.orElse(null), threads));
      if (problems.count() == 0) {
        mortality.finish();
      }
      // Without a date the market files are not read, and must not be reported as unknown.
      if ((date.isPresent() && currency.isPresent()) || !tables.has(Tables.SETTINGS)) {
        tables.finish();
      }
      if (problems.count() == 0) {
        Inputs all = withFindings(inputs.orElseThrow());
        accepted =
            Optional.of(
                new Bundle.Accepted(
                    tables, policies.portfolio(), all, summary(all), controlTotals, filing));
      }
      return accepted;
    } finally {
      if (accepted.isEmpty()) {
        policies.portfolio().close();
      }
    }
  }

  /** The inputs, which are sound only if no fault was found. */
  private Optional<Inputs> inputs(ScenarioReader scenarios) {
    AnalysisOptions analyses = AnalysisReader.read(tables, tariffs, date.orElse(null));
    List<Tariff> inUse =
        Stream.concat(
                policies.tariffsInUse().stream(),
                analyses.newPolicies().stream().map(NewPolicy::tariff))
            .distinct()
            .toList();
    Predicate<Tariff> onPaths =
        tariff -> tariff.simulated() || funds.isAtBookValue(tariff.terms().fund());
    List<Tariff> modelled =
        scenarios.isPresent() ? List.of() : inUse.stream().filter(onPaths).toList();
    Simulation drawn = settings.simulation(modelled);
    Equity equity = settings.equity(modelled, funds.funds());
    Property property = settings.property(equity);
    double expenseInflation = settings.expenseInflation(inUse);
    ConsumerPrices prices = InflationReader.read(tables, inUse, scenarios.isPresent());
    if (date.isEmpty() || currency.isEmpty()) {
      return Optional.empty();
    }
    ScenarioNeeds.indices(scenarios, inUse, funds.funds());
    ScenarioNeeds.years(
        scenarios,
        Stream.concat(
            policies.longest().stream(),
            analyses.newPolicies().stream()
                .filter(offer -> offer.flaws(date.get()).isEmpty())
                .map(offer -> offer.standing(date.get()))),
        onPaths);
    boolean simulated = !modelled.isEmpty();
    Optional<Rates> today = MarketReader.read(tables, date.get(), currency.get(), simulated);
    Simulation simulation =
        today
            .flatMap(found -> scenarios.simulation(found.curve(), prices, drawn.seed()))
            .orElse(drawn);
    Rates rates = today.map(this::shifted).orElse(null);
    FilingReader filingReader = new FilingReader(tables, date.get());
    SolvencyInputs solvency =
        SolvencyReader.read(
            tables,
            date.get(),
            currency.get(),
            funds,
            tariffs,
            inUse,
            rates,
            changes.curveShift(),
            filingReader.assets());
    filing = filingReader.finish(policies.tariffsInUse()).orElse(null);
    if (rates == null || entity.isEmpty()) {
      return Optional.empty();
    }
    List<Asset> inFunds =
        requireNonNullElse(solvency.assets(), List.<Asset>of()).stream()
            .filter(asset -> asset.fund() != null)
            .toList();
    List<BookFund> bookFunds =
        funds.withAssets(inUse, PricedAsset.all(inFunds, date.get(), rates.curve()));
    bookFunds.forEach(
        scenarios.isPresent()
            ? fund -> ScenarioNeeds.indices(scenarios, fund)
            : settings::requireIndices);
    if (changes.curveShift() != 0 && !bookFunds.isEmpty()) {
      problems.warn(
          Place.of("what-if"),
          "the curve shift leaves the assets' market values as they are listed, so the bonds of a"
              + " fund at book value earn the shifted rates and show no gain or loss from them");
    }
    Market market =
        new Market(
            rates.curve(),
            rates.model(),
            equity,
            funds.funds().values(),
            prices,
            property,
            bookFunds);
    Book book =
        new Book(
            date.get(),
            market,
            tariffs.values(),
            policies.portfolio(),
            simulation,
            expenseInflation);
    RealWorld realWorld = settings.realWorld(rates.realWorldMean());
    return Optional.of(
        new Inputs(
            entity.get(),
            currency.get(),
            book,
            realWorld,
            rates.calibration(),
            solvency,
            analyses));
  }

  /** Adds what is known only once everything has been read. */
  private Inputs withFindings(Inputs inputs) {
    return new Inputs(
        inputs.entity(),
        inputs.currency(),
        inputs.book(),
        inputs.realWorld(),
        inputs.calibration(),
        inputs.solvency(),
        inputs.analyses(),
        warnings(),
        mortality.lifeExpectancies(inputs.book().date().getYear()));
  }

  /**
   * A bundle that is one workbook gives the same results under any name, so its name is dropped.
   */
  private List<InputWarning> warnings() {
    List<BundleFile> read = tables.files().stream().filter(BundleFile::wasRead).toList();
    String workbook = read.size() == 1 ? new Problem(read.get(0).label(), 0, "").file() + ", " : "";
    return problems.warnings().stream()
        .map(
            w ->
                new InputWarning(
                    w.file().replace(workbook, ""), w.row(), w.message().replace(workbook, "")))
        .toList();
  }

  /** Moves EIOPA's curves too, since the shocks and the risk margin start from the basic one. */
  private Rates shifted(Rates rates) {
    if (changes.curveShift() == 0) {
      return rates;
    }
    Published published = rates.published();
    if (published != null) {
      Curve adjusted = published.adjusted();
      published =
          new Published(
              shifted(published.basic()),
              adjusted == null ? null : shifted(adjusted),
              published.volatilityAdjustment());
    }
    return new Rates(
        shifted(rates.curve()),
        rates.model(),
        rates.realWorldMean(),
        published,
        rates.calibration());
  }

  private Curve shifted(Curve curve) {
    double shift = changes.curveShift();

    return years -> years == 0 ? 1 : StrictMath.pow(1 + curve.spotRate(years) + shift, -years);
  }

  private BundleSummary summary(Inputs inputs) {
    Book book = inputs.book();
    return new BundleSummary(
        inputs.entity(),
        book.date(),
        inputs.currency(),
        book.portfolio().size(),
        book.tariffs().size(),
        book.market().funds().size(),
        policies.totals().sumInsured());
  }
}
