package org.riserva.engine.solvency;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.LifeRisk;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.OperationalRisk;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;

/**
 * The part of the standard formula that needs no assets: life risk and the provisions, on one
 * curve.
 */
final class Underwriting {

  private final RuleSet rules;
  private final SolvencyInputs inputs;
  private final List<WholeLine> lines;
  private final Reinsurers reinsurers;

  Underwriting(RuleSet rules, List<Revaluation.Line> pieces, SolvencyInputs inputs) {
    this.rules = rules;
    this.inputs = inputs;
    Accounts accounts = inputs.accounts();
    boolean takenOut = accounts != null && inputs.provisions().surplusFundsProjected();
    lines =
        WholeLine.of(
            pieces, takenOut ? requireNonNull(accounts).amount(Accounts.Item.SURPLUS_FUNDS) : 0);
    reinsurers = new Reinsurers(rules, inputs, lines, this::riskMitigation);
  }

  List<WholeLine> lines() {
    return lines;
  }

  /** The claims in the bundle and under the treaties. */
  List<CounterpartyExposure> exposures() {
    return reinsurers.exposures();
  }

  LifeRisk life() {
    return life(any -> true);
  }

  /** Today's charge for one life risk. */
  Charge charge(Risk risk) {
    return charge(risk, any -> true);
  }

  /** The same for a line by itself. */
  static Charge chargeAlone(WholeLine line, Risk risk) {
    return rise(line, risk, any -> true).floored();
  }

  List<Scenario> scenarios() {
    List<Scenario> scenarios = new ArrayList<>();
    for (Risk risk : EnumSet.range(Risk.MORTALITY, Risk.CATASTROPHE)) {
      Revaluation.Effect owed = new Revaluation.Effect(0, supplied(risk));
      Revaluation.Effect ceded = Revaluation.Effect.NONE;
      for (WholeLine line : lines) {
        owed = owed.plus(line.bestEstimateUnder(risk));
        ceded = ceded.plus(line.recoverablesUnder(risk, any -> true));
      }
      scenarios.add(
          Scenario.ofLiabilities(risk, null, owed.before(), owed.rise())
              .plus(Scenario.ofRecoverables(risk, null, ceded.before(), ceded.rise())));
    }
    return scenarios;
  }

  /** Volumes that the bundle lacks count as none; only the risk margin may rest on that. */
  OperationalRisk.Volumes operationalVolumes() {
    SolvencyInputs.Business business = inputs.business();
    Double premiums = business.earnedPremiums();
    Double previous = business.previousEarnedPremiums();
    boolean known = premiums != null && previous != null;
    Predicate<LineOfBusiness> nonLife = LineOfBusiness::nonLife;
    Predicate<LineOfBusiness> likeLife = nonLife.or(LineOfBusiness.UNIT_LINKED::equals).negate();
    return new OperationalRisk.Volumes(
        (known ? requireNonNull(premiums) : 0)
            + premiums(likeLife, SuppliedProvision.Premiums::earned),
        (known ? requireNonNull(previous) : 0)
            + premiums(likeLife, SuppliedProvision.Premiums::previousEarned),
        sum(likeLife, line -> line.value().bestEstimate()),
        requireNonNullElse(business.unitLinkedExpenses(), 0.0),
        premiums(nonLife, SuppliedProvision.Premiums::earned),
        premiums(nonLife, SuppliedProvision.Premiums::previousEarned),
        sum(nonLife, line -> line.value().bestEstimate()));
  }

  /** A line's transitional deduction comes off its risk margin first. */
  Provisions provisions(
      SharedMargin margin, List<CashFlowYear> cashFlows, Map<LineOfBusiness, Double> deductions) {
    List<Provisions.Line> results = new ArrayList<>();
    List<Provisions.Supplied> supplied = new ArrayList<>();
    List<RiskGroup> groups = new ArrayList<>();
    for (WholeLine line : lines) {
      results.add(result(line, margin.of(line.line()), deductions.getOrDefault(line.line(), 0.0)));
      for (Revaluation.Line piece : line.pieces()) {
        SuppliedProvision given = piece.supplied();
        if (given != null) {
          supplied.add(
              new Provisions.Supplied(
                  given.name(), given.line(), given.segment(), piece.value().bestEstimate()));
        }
        piece.groups().stream().filter(group -> group.difference() != 0).forEach(groups::add);
      }
    }
    double capitalAtRisk = sum(any -> true, line -> line.sum(Revaluation.Line::capitalAtRisk));
    return new Provisions(
        results, capitalAtRisk, cashFlows, margin.whole(), supplied, reinsurers.results(), groups);
  }

  double sum(Predicate<LineOfBusiness> chosen, ToDoubleFunction<WholeLine> figure) {
    return lines.stream()
        .filter(line -> chosen.test(line.line()))
        .mapToDouble(figure)
        .reduce(0, Double::sum);
  }

  private Provisions.Line result(WholeLine line, double margin, double deduction) {
    double offMargin = Math.min(deduction, margin);
    var parts =
        new Provisions.Parts(
            line.sum(piece -> piece.supplied() == null ? 0 : piece.value().bestEstimate()),
            line.surplusTakenOut(),
            line.ceded(Revaluation.Ceded::adjustment),
            line.cededDiscretionary(),
            offMargin,
            deduction - offMargin,
            line.sum(
                piece ->
                    piece.groups().stream()
                        .mapToDouble(RiskGroup::expectedProfit)
                        .reduce(0, Double::sum)));
    return new Provisions.Line(
        line.value(), margin, reinsurers.recoverables(line), parts, line.years());
  }

  /** How much larger the gross life charge would be without a reinsurer's treaties (Art. 196). */
  private double riskMitigation(String reinsurer) {
    return Math.max(
        0, life(name -> !name.equals(reinsurer)).total().gross() - life().total().gross());
  }

  private LifeRisk life(Predicate<String> reinsurers) {
    return LifeRisk.of(rules, risk -> charge(risk, reinsurers));
  }

  private Charge charge(Risk risk, Predicate<String> reinsurers) {
    return lines.stream()
        .map(line -> rise(line, risk, reinsurers))
        .reduce(supplied(risk), Charge::plus)
        .floored();
  }

  private static Charge rise(WholeLine line, Risk risk, Predicate<String> reinsurers) {
    return line.bestEstimateUnder(risk)
        .rise()
        .minus(line.recoverablesUnder(risk, reinsurers).rise());
  }

  private Charge supplied(Risk risk) {
    return switch (risk) {
      case DISABILITY -> inputs.supplied().disability();
      case REVISION -> inputs.supplied().revision();
      default -> Charge.NONE;
    };
  }

  private double premiums(
      Predicate<LineOfBusiness> chosen, ToDoubleFunction<SuppliedProvision.Premiums> figure) {
    return inputs.provisions().supplied().stream()
        .filter(given -> chosen.test(given.line()))
        .map(SuppliedProvision::premiums)
        .mapToDouble(figure)
        .reduce(0, Double::sum);
  }
}
