package org.riserva.engine.valuation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffRules;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.pricing.PriceBasis;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Statistics;

/**
 * What a run will compute. Analyses register bases, sums and columns; {@link #run} then simulates
 * once and passes over the policies once for all of them, on the same random numbers. Equal bases
 * are valued once, and so are bases that a tariff cannot tell apart.
 */
public final class Plan {
  private final Book book;
  private final Workers workers;
  private final Census census;
  private final MarketScenario central;
  private final Statistics statistics;
  private final FundPlan funds;
  private final Map<Key, Measure> measures = new LinkedHashMap<>();
  private final List<Sum> sums = new ArrayList<>();
  private final List<Series.OfPolicies> series = new ArrayList<>();
  private final List<Series.OfFlows> flows = new ArrayList<>();
  private final Map<String, Sum> columns = new LinkedHashMap<>();
  private int width;
  private Payments.Extras extras = Payments.Extras.NONE;

  private record Key(Experience experience, PriceBasis prices) {}

  /** Surveys the portfolio. */
  public Plan(Book book, Workers workers) {
    this(book, workers, null);
  }

  private Plan(Book book, Workers workers, @Nullable Backing backing) {
    for (Tariff tariff : book.tariffs()) {
      List<Flaw> flaws = TariffRules.flaws(tariff);
      if (book.market().bookFund(tariff.terms().fund()) != null) {
        flaws.addAll(TariffRules.flawsAtBookValue(tariff));
      }
      if (!flaws.isEmpty()) {
        throw new IllegalArgumentException(
            "tariff " + tariff.name() + ": " + flaws.get(0).reason());
      }
    }
    this.book = book;
    this.workers = workers;
    central = book.market().central();
    statistics = new Statistics(ScenarioSource.of(book.market(), book.simulation()));
    census = new Census(book, central, statistics.source(), workers);
    funds =
        new FundPlan(
            book.market(),
            backing == null ? new Backing(book, census, workers) : backing,
            statistics,
            workers);
  }

  /** A plan for some policies, which are credited the book returns that a whole book's give. */
  public static Plan backedBy(Book whole, Book some, Workers workers) {
    boolean backed = !some.market().bookFunds().isEmpty();
    return new Plan(
        some,
        workers,
        backed
            ? new Backing(
                whole,
                new Census(
                    whole,
                    whole.market().central(),
                    ScenarioSource.of(whole.market(), whole.simulation()),
                    workers),
                workers)
            : null);
  }

  /** The same beside this plan's book, whose pools then serve again. */
  public Plan beside(Book other) {
    return new Plan(other, workers, funds.backing());
  }

  public Book book() {
    return book;
  }

  public Workers workers() {
    return workers;
  }

  /** Today's market. */
  public MarketScenario central() {
    return central;
  }

  /** The tariffs that have policies. */
  public List<Tariff> tariffsInUse() {
    return census.cohorts().stream()
        .mapToInt(census::tariffOf)
        .distinct()
        .sorted()
        .mapToObj(book.tariffs()::get)
        .toList();
  }

  /** The funds that some policy follows. */
  public List<Fund> fundsInUse() {
    List<Tariff> tariffs = tariffsInUse();
    return book.market().funds().stream()
        .filter(
            fund ->
                tariffs.stream()
                    .anyMatch(tariff -> fund.name().equals(tariff.terms().referenceFund())))
        .toList();
  }

  /** The funds at book value that back any policy. */
  public List<BookFund> bookFunds() {
    return funds.funds();
  }

  /** The most policy years that any policy has left. */
  public int years() {
    return census.cohorts().stream().mapToInt(Cohort::years).max().orElse(0);
  }

  /** The same for the policies of one tariff. */
  public int years(Tariff tariff) {
    return census.cohorts().stream()
        .filter(cohort -> cohort.tariff().name().equals(tariff.name()))
        .mapToInt(Cohort::years)
        .max()
        .orElse(0);
  }

  /** Where an analysis asks for means over the paths of its own. */
  public Statistics statistics() {
    return statistics;
  }

  /** Values every policy on a basis. Its legs are totalled by tariff. */
  public Measure measure(Experience experience, MarketScenario scenario, Rule rule) {
    return totalled(experience, prices(experience, scenario, rule));
  }

  /** A basis for sums and series to read from the policies that need it. It has no totals. */
  public Measure whereAsked(Experience experience, MarketScenario scenario, Rule rule) {
    return register(experience, prices(experience, scenario, rule));
  }

  /** The best estimate in a market, where no policy's own is needed. */
  public Total total(MarketScenario scenario) {
    Experience expected = Experience.BEST_ESTIMATE;
    Measure measure = find(expected, prices(expected, scenario, Rule.FULL));
    measure.totalled = true;
    return new Total(
        measure,
        bookFunds().stream()
            .map(fund -> project(fund, scenario, FundRun.Kind.AS_EXPECTED))
            .toList());
  }

  /** Projects a fund at book value, which may be managed otherwise than the market has it. */
  public FundRun project(BookFund fund, MarketScenario scenario, FundRun.Kind kind) {
    return funds.run(fund, scenario, kind);
  }

  /**
   * Projects the funds at book value again under a shock to their policies. Its measures must be on
   * the full rule in this market.
   */
  public Response respond(MarketScenario scenario, FundShock shock) {
    return funds.respond(scenario, shock);
  }

  /** Makes {@link Flows} hold the sum insured, the reserve held and every surrender value. */
  public void keepWorkings() {
    extras = Payments.Extras.WORKINGS;
  }

  /** Values a measure on each batch of paths too. */
  public Estimate estimate(Measure measure) {
    PriceBasis all = measure.prices;
    return new Estimate(
        IntStream.range(0, book.simulation().batches())
            .mapToObj(b -> totalled(measure.experience, all.inBatch(b)))
            .toList());
  }

  /** Totals a figure of each policy by tariff. The function is called from several threads. */
  public Sum sum(ToDoubleFunction<ValuedPolicy> figure) {
    Sum sum = new Sum(width++, figure);
    sums.add(sum);
    return sum;
  }

  /** Totals a figure, and also writes it out for each policy. */
  public Sum column(String name, ToDoubleFunction<ValuedPolicy> figure) {
    Sum sum = sum(figure);
    if (columns.putIfAbsent(name, sum) != null) {
      throw new IllegalArgumentException("two columns are named " + name);
    }
    return sum;
  }

  public Series series(int length, Series.Contribution contribution) {
    Series added = newSeries(length);
    series.add(new Series.OfPolicies(added, contribution));
    return added;
  }

  /** A series that is filled from the expected payments of a measure. */
  public Series flows(Measure measure, int length, Series.FlowContribution contribution) {
    Series added = newSeries(length);
    flows.add(new Series.OfFlows(added, measure, contribution));
    return added;
  }

  /** What running it would take. The plan is of no further use afterwards. */
  public Effort effort() {
    return Forecasting.of(book, census, statistics, figures(), funds, workers.threads());
  }

  public Totals run(PolicyOutput output) {
    return run(output, UnaryOperator.identity());
  }

  /**
   * Runs the plan, possibly on several machines.
   *
   * @param spread turns the tasks as they run here into the same tasks wherever they are to run.
   *     Each of the workers' threads calls one task at a time, and waits for it
   */
  public Totals run(PolicyOutput output, UnaryOperator<Tasks> spread) {
    TotalsLayout figures = figures();
    LocalTasks local = localTasks(output);
    Tasks tasks = spread.apply(local);
    Means means = statistics.simulate(workers, tasks::simulate);
    funds.project(means);
    tasks.useMeans(means.export());
    Totals totals = new Totals(book, figures, means);
    output.begin(List.copyOf(columns.keySet()));
    workers
        .fitting(PolicyPass.bytesPerBlock(book, figures), statistics.bytesOfMeans())
        .inOrder(
            Progress.Phase.VALUING,
            book.portfolio().blocks(),
            tasks::value,
            (valued, block) -> {
              totals.add(valued.sums());
              output.write(valued.rows());
            });
    if (totals.rows() != book.portfolio().size()) {
      throw new IllegalStateException("the rows valued are not the rows read");
    }
    funds.respond(local.blocks(means));
    return totals;
  }

  /**
   * The plan's tasks, for a machine that helps another run it. Only the output's encoding is used.
   */
  public Tasks tasks(PolicyOutput output) {
    return localTasks(output);
  }

  private LocalTasks localTasks(PolicyOutput output) {
    LocalTasks tasks = new LocalTasks(book, census, statistics, figures(), output);
    funds.prepare();
    return tasks;
  }

  private TotalsLayout figures() {
    return new TotalsLayout(
        List.copyOf(measures.values()),
        sums,
        series,
        flows,
        List.copyOf(columns.values()),
        width,
        extras);
  }

  private static PriceBasis prices(Experience experience, MarketScenario scenario, Rule rule) {
    boolean onPaths = rule == Rule.FULL || rule == Rule.BASE;
    return new PriceBasis(
        scenario,
        rule,
        Means.ALL,
        onPaths ? experience.decrements().surrenders().onDynamic() : DynamicSurrenders.Shock.OFF);
  }

  private Series newSeries(int length) {
    width += length;
    return new Series(width - length, length);
  }

  private Measure totalled(Experience experience, PriceBasis prices) {
    Measure measure = register(experience, prices);
    measure.totalled = true;
    return measure;
  }

  private Measure register(Experience experience, PriceBasis prices) {
    Measure measure = find(experience, prices);
    measure.inBookFunds = true;
    return measure;
  }

  private Measure find(Experience experience, PriceBasis prices) {
    return measures.computeIfAbsent(
        new Key(experience, prices), key -> new Measure(measures.size(), experience, prices));
  }
}
