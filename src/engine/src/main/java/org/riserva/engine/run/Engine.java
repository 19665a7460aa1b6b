package org.riserva.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.analysis.Analyses;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.calibration.SwaptionFit;
import org.riserva.engine.capital.CapitalAnalysis;
import org.riserva.engine.capital.InternalModel;
import org.riserva.engine.capital.RiskCapital;
import org.riserva.engine.capital.Solvency1Analysis;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.reserve.FundAnalysis;
import org.riserva.engine.reserve.ReserveAnalysis;
import org.riserva.engine.reserve.Reserves;
import org.riserva.engine.revaluation.OwnAdjustment;
import org.riserva.engine.revaluation.SolvencyAnalysis;
import org.riserva.engine.revaluation.SolvencyResults;
import org.riserva.engine.simulation.MartingaleSums;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.SwaptionSums;
import org.riserva.engine.valuation.Effort;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Tasks;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.reinsurance.Cessions;

/** Closes a book: one simulation and one pass over the policies serve every analysis. */
public final class Engine {
  /** Changes whenever the same inputs may give other bits. */
  public static final String VERSION = "0.2.0";

  private final Inputs inputs;
  private final Plan plan;
  private final ReserveAnalysis reserves;
  private final Solvency1Analysis solvency1;
  private final CapitalAnalysis capital;
  private final SolvencyAnalysis solvency2;
  private final Analyses analyses;
  private final @Nullable FundAnalysis funds;
  private final @Nullable MartingaleSums martingales;
  private final @Nullable SwaptionSums swaptions;

  private Engine(Inputs inputs, Workers workers) {
    this(
        inputs,
        workers,
        OwnAdjustment.of(inputs.book(), inputs.solvency(), inputs.currency(), workers));
  }

  private Engine(Inputs inputs, Workers workers, @Nullable OwnAdjustment adjustment) {
    this.inputs = inputs;
    plan = new Plan(inputs.book(), workers);
    reserves = new ReserveAnalysis(plan);
    solvency1 =
        new Solvency1Analysis(plan, new Cessions(inputs.solvency().provisions().treaties()));
    solvency2 = new SolvencyAnalysis(plan, inputs.solvency(), inputs.currency(), adjustment);
    capital = new CapitalAnalysis(plan, inputs.realWorld());
    analyses =
        new Analyses(plan, inputs.analyses(), inputs.realWorld(), inputs.solvency().assets());
    martingales = martingales(plan);
    boolean onPaths = martingales != null || inputs.book().simulation().given() != null;
    swaptions = onPaths ? swaptions(plan, inputs.calibration()) : null;
    solvency2.addLegColumns();
    funds = FundAnalysis.of(plan, solvency2.scenario());
  }

  /** Values every policy, hands each one's figures to the output, and returns the totals. */
  public static Results run(Inputs inputs, Workers workers, PolicyOutput output) {
    return run(inputs, workers, output, UnaryOperator.identity());
  }

  /** The same, with the tasks spread as {@link Plan#run(PolicyOutput, UnaryOperator)} describes. */
  public static Results run(
      Inputs inputs, Workers workers, PolicyOutput output, UnaryOperator<Tasks> spread) {
    return close(inputs, workers, output, spread).results();
  }

  /** The same, with the expected cash flows, which are too many to stand among the results. */
  public static Outcome close(
      Inputs inputs, Workers workers, PolicyOutput output, UnaryOperator<Tasks> spread) {
    Engine engine = new Engine(inputs, workers);
    Totals totals = engine.plan.run(output, spread);
    return new Outcome(engine.results(totals), engine.solvency2.cashFlows(totals));
  }

  /**
   * Estimates a close without valuing anything. The means over the paths take most of the heap, and
   * each simulated tariff has its own.
   */
  public static Effort estimate(Inputs inputs, int threads) {
    return new Engine(
            inputs,
            new Workers(threads, Progress.NONE),
            OwnAdjustment.unmeasured(inputs.solvency()))
        .plan.effort();
  }

  /** The tasks of the same run, for a machine that helps with it. */
  public static Tasks tasks(Inputs inputs, Workers workers, PolicyOutput output) {
    return new Engine(inputs, workers).plan.tasks(output);
  }

  private static @Nullable MartingaleSums martingales(Plan plan) {
    if (plan.book().simulation().given() != null
        || plan.tariffsInUse().stream().noneMatch(plan.book().market()::simulates)) {
      return null;
    }
    return plan.statistics()
        .shared(
            MartingaleSums.class,
            plan.book().simulation(),
            () ->
                new MartingaleSums(
                    plan.central().rateStart(),
                    plan.fundsInUse().stream()
                        .filter(fund -> plan.book().market().bookFund(fund.name()) == null)
                        .toList(),
                    plan.bookFunds(),
                    12 * plan.years()));
  }

  private static @Nullable SwaptionSums swaptions(Plan plan, @Nullable Calibration calibration) {
    SwaptionFit quoted = calibration == null ? null : calibration.swaptions();
    if (quoted == null) {
      return null;
    }
    Simulation simulation = plan.book().simulation();
    return plan.statistics()
        .shared(
            SwaptionSums.class,
            simulation,
            () -> new SwaptionSums(plan.central().rateStart(), simulation, quoted.rows()));
  }

  private Results results(Totals totals) {
    Reserves total = reserves.reserves(totals);
    RiskCapital risks = capital.riskCapital(totals);
    Simulation simulation = inputs.book().simulation();
    SolvencyResults solvency =
        solvency2.results(totals, inputs.realWorld(), risks, total.firstOrder());
    List<NotComputed> notComputed = new ArrayList<>(capital.notComputed());
    notComputed.addAll(solvency.notComputed());
    return new Results(
        Results.FORMAT,
        VERSION,
        inputs.entity(),
        inputs.book().date(),
        inputs.currency(),
        reserves.volume(totals),
        total,
        reserves.options(totals),
        reserves.valueInForce(totals),
        risks,
        InternalModel.of(risks, total.firstOrder()),
        solvency1.margin(totals, totals),
        solvency.standardFormula(),
        solvency.parallelRun(),
        solvency.solvency2(),
        plan.tariffsInUse().stream().map(tariff -> of(tariff, totals)).toList(),
        analyses.results(totals),
        Assumptions.of(inputs),
        inputs.calibration(),
        SimulationQuality.of(
            simulation,
            martingales == null ? List.of() : martingales.tests(totals.means(), simulation),
            swaptions == null ? List.of() : swaptions.repriced(totals.means())),
        List.copyOf(notComputed),
        inputs.warnings(),
        inputs.lifeExpectancies(),
        funds == null ? List.of() : funds.results(totals));
  }

  private TariffResults of(Tariff tariff, Totals company) {
    Totals totals = company.in(tariff);
    Reserves own = reserves.reserves(totals);
    RiskCapital risks = capital.riskCapital(totals);
    return new TariffResults(
        tariff.name(),
        TariffTerms.of(tariff),
        reserves.volume(totals),
        own,
        reserves.options(totals),
        reserves.valueInForce(totals),
        risks,
        InternalModel.of(risks, own.firstOrder()),
        solvency1.margin(totals, company));
  }
}
