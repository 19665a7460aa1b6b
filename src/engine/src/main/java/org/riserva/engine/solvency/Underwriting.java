package org.riserva.engine.solvency;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.CounterpartyRisk;
import org.riserva.engine.scr.FutureYear;
import org.riserva.engine.scr.LifeRisk;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.OperationalRisk;
import org.riserva.engine.scr.ReferenceUndertaking;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.RiskMargin;
import org.riserva.engine.scr.Scenario;

/** The part of the standard formula that needs no assets: life risk and the provisions. */
final class Underwriting {
  private final Revaluation valued;
  private final SolvencyInputs inputs;
  private final List<CounterpartyExposure> exposures;

  Underwriting(Revaluation valued, SolvencyInputs inputs) {
    this.valued = valued;
    this.inputs = inputs;
    this.exposures = requireNonNullElse(inputs.counterparties(), List.of());
  }

  LifeRisk life() {
    return LifeRisk.of(valued.rules(), risk -> change(risk).floored());
  }

  List<Scenario> scenarios() {
    double before = valued.bestEstimate();
    List<Scenario> scenarios = new ArrayList<>();
    for (Risk risk : EnumSet.range(Risk.MORTALITY, Risk.CATASTROPHE)) {
      Charge change = change(risk);
      scenarios.add(
          new Scenario(risk, null, 0, 0, before, before + change.gross(), before + change.net()));
    }
    return scenarios;
  }

  /** Volumes that the bundle lacks count as none; only the risk margin may rest on that. */
  OperationalRisk.Volumes operationalVolumes() {
    double provisions = 0;
    for (Revaluation.Line line : valued.lines()) {
      provisions += isLinked(line) ? 0 : line.value().bestEstimate();
    }
    SolvencyInputs.Business business = inputs.business();
    Double premiums = business.earnedPremiums();
    Double previous = business.previousEarnedPremiums();
    boolean known = premiums != null && previous != null;
    return new OperationalRisk.Volumes(
        known ? requireNonNull(premiums) : 0,
        known ? requireNonNull(previous) : 0,
        provisions,
        requireNonNullElse(business.unitLinkedExpenses(), 0.0));
  }

  Provisions provisions() {
    List<CounterpartyExposure> following =
        exposures.stream().filter(exposure -> exposure.kind().followsPolicies()).toList();
    Map<LineOfBusiness, List<FutureYear>> future = new EnumMap<>(LineOfBusiness.class);
    valued.lines().forEach(line -> future.put(line.value().line(), line.future()));
    var whole =
        new ReferenceUndertaking(
            risk -> change(risk).floored(),
            CounterpartyRisk.of(valued.rules(), following).total(),
            operationalVolumes(),
            valued.lines().stream()
                .mapToDouble(line -> line.value().discretionary())
                .reduce(0, Double::sum),
            future);
    RiskMargin margin = margin(whole);

    double[] alone = valued.lines().stream().mapToDouble(this::marginAlone).toArray();
    double allAlone = Arrays.stream(alone).reduce(0, Double::sum);
    List<Provisions.Line> lines = new ArrayList<>();
    for (int i = 0; i < alone.length; i++) {
      LineValue value = valued.lines().get(i).value();
      double share = allAlone > 0 ? alone[i] / allAlone : 1.0 / alone.length;
      lines.add(new Provisions.Line(value, margin.total() * share, recoverables(value.line())));
    }
    return new Provisions(lines, valued.capitalAtRisk(), valued.cashFlows(), margin);
  }

  private Charge change(Risk risk) {
    return switch (risk) {
      case DISABILITY -> inputs.supplied().disability();
      case REVISION -> inputs.supplied().revision();
      default ->
          valued.lines().stream()
              .map(line -> line.lifeChanges().getOrDefault(risk, Charge.NONE))
              .reduce(Charge.NONE, Charge::plus);
    };
  }

  /** The margin that a line would need by itself, which is its key in the split (Art. 37(3)). */
  private double marginAlone(Revaluation.Line line) {
    var volumes =
        isLinked(line)
            ? new OperationalRisk.Volumes(0, 0, 0, operationalVolumes().unitLinkedExpenses())
            : new OperationalRisk.Volumes(0, 0, line.value().bestEstimate(), 0);
    var alone =
        new ReferenceUndertaking(
            risk -> line.lifeChanges().getOrDefault(risk, Charge.NONE).floored(),
            0,
            volumes,
            line.value().discretionary(),
            Map.of(line.value().line(), line.future()));
    return margin(alone).total();
  }

  private RiskMargin margin(ReferenceUndertaking buyer) {
    return RiskMargin.of(
        valued.rules(),
        valued.curves().basic().curve(),
        buyer.years(),
        year -> buyer.scr(valued.rules(), year));
  }

  private double recoverables(LineOfBusiness line) {
    return exposures.stream()
        .filter(exposure -> exposure.line() == line)
        .mapToDouble(CounterpartyExposure::value)
        .reduce(0, Double::sum);
  }

  private static boolean isLinked(Revaluation.Line line) {
    return line.value().line() == LineOfBusiness.UNIT_LINKED;
  }
}
