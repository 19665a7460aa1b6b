package org.riserva.engine.scr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.regulation.RuleSet;

/**
 * The counterparty default module (Art. 189 to 202).
 *
 * @param names the type 1 counterparties
 * @param standardDeviation of the type 1 loss
 * @param type2Losses absent in the results of engine 0.1.0
 */
public record CounterpartyRisk(
    List<Name> names,
    double standardDeviation,
    double type1,
    double type2Exposure,
    double type2,
    double total,
    @Nullable Type2Losses type2Losses) {
  /** The losses given default of the type 2 exposures, by the share at which they are charged. */
  public record Type2Losses(double overdue, double defaulted, double other) {}

  public CounterpartyRisk {
    names = List.copyOf(names);
  }

  /**
   * All type 1 exposures to one counterparty.
   *
   * @param probability their mean probability of default, weighted by loss given default
   */
  public record Name(String name, double exposure, double lossGivenDefault, double probability) {

    Name plus(Name other) {
      double loss = lossGivenDefault + other.lossGivenDefault;
      double mean =
          loss == 0
              ? probability
              : probability + (other.probability - probability) * other.lossGivenDefault / loss;
      return new Name(name, exposure + other.exposure, loss, mean);
    }
  }

  public static CounterpartyRisk of(RuleSet rules, List<CounterpartyExposure> exposures) {
    Map<String, Name> byName = new LinkedHashMap<>();
    double type2Exposure = 0;
    double type2 = 0;
    for (CounterpartyExposure exposure : exposures) {
      if (exposure.kind().isType1()) {
        double loss = lossGivenDefault(rules, exposure);
        double probability = probability(rules, exposure.credit());
        Name name = new Name(exposure.name(), exposure.value(), loss, probability);
        byName.merge(exposure.name(), name, Name::plus);
      } else {
        type2Exposure += exposure.value();
        type2 += type2Share(rules, exposure.kind()) * lossGivenDefault(rules, exposure);
      }
    }
    List<Name> names = new ArrayList<>(byName.values());
    double deviation = Math.sqrt(variance(rules, names));
    double type1 = type1(rules, deviation, names);
    double total = Correlations.pair(rules.value("default.correlation"), type1, type2);
    return new CounterpartyRisk(
        names,
        deviation,
        type1,
        type2Exposure,
        type2,
        total,
        new Type2Losses(
            loss(rules, exposures, CounterpartyExposure.Kind.OVERDUE_RECEIVABLE::equals),
            loss(rules, exposures, CounterpartyExposure.Kind.DEFAULTED_LOAN::equals),
            loss(
                rules,
                exposures,
                kind ->
                    !kind.isType1()
                        && kind != CounterpartyExposure.Kind.OVERDUE_RECEIVABLE
                        && kind != CounterpartyExposure.Kind.DEFAULTED_LOAN)));
  }

  private static double loss(
      RuleSet rules,
      List<CounterpartyExposure> exposures,
      Predicate<CounterpartyExposure.Kind> kinds) {
    return exposures.stream()
        .filter(exposure -> kinds.test(exposure.kind()))
        .mapToDouble(exposure -> lossGivenDefault(rules, exposure))
        .reduce(0, Double::sum);
  }

  private static double type1(RuleSet rules, double deviation, List<Name> names) {
    double loss = 0;
    for (Name name : names) {
      loss += name.lossGivenDefault();
    }
    for (String band : List.of("low", "high")) {
      if (deviation <= rules.value("default.threshold", band) * loss) {
        return rules.value("default.multiple", band) * deviation;
      }
    }
    return loss;
  }

  /** V = V_inter, over every pair of distinct probabilities, + V_intra, over names (Art. 201). */
  private static double variance(RuleSet rules, List<Name> names) {
    double inter = rules.value("default.variance", "inter");
    double intra = rules.value("default.variance", "intra");
    double intraBase = rules.value("default.variance", "intra_base");
    Map<Double, Double> lossByProbability = new TreeMap<>();
    double variance = 0;
    for (Name name : names) {
      double p = name.probability();
      double loss = name.lossGivenDefault();
      if (p > 0 && p < 1) {
        lossByProbability.merge(p, loss, Double::sum);
        variance += intra * p * (1 - p) / (intraBase - p) * loss * loss;
      }
    }
    for (var j : lossByProbability.entrySet()) {
      for (var k : lossByProbability.entrySet()) {
        double p = j.getKey();
        double q = k.getKey();
        variance +=
            p * (1 - p) * q * (1 - q) / (inter * (p + q) - p * q) * j.getValue() * k.getValue();
      }
    }
    return variance;
  }

  static double lossGivenDefault(RuleSet rules, CounterpartyExposure exposure) {
    CounterpartyExposure.Cover cover = exposure.cover();
    double loss =
        switch (exposure.kind()) {
          case REINSURANCE -> {
            String terms = "default.reinsurance";
            boolean pledged = cover.pledgedShare() >= rules.value(terms, "pledged_from");
            double relief = rules.value(terms, "mitigation") * cover.riskMitigation();
            yield rules.value(terms, pledged ? "pledged_loss" : "loss")
                    * (exposure.value() + relief)
                - (pledged
                        ? rules.value("default.pledged_collateral")
                        : rules.value(terms, "collateral"))
                    * cover.collateral();
          }
          case DERIVATIVE ->
              rules.value("default.derivative", "loss")
                      * (exposure.value() + cover.riskMitigation())
                  - rules.value("default.derivative", "collateral") * cover.collateral();
          case MORTGAGE ->
              Math.max(
                  exposure.value() - rules.value("default.mortgage") * cover.collateral(),
                  rules.has("default.mortgage_floor")
                      ? rules.value("default.mortgage_floor") * exposure.value()
                      : 0);
          case DEFAULTED_LOAN ->
              Math.max(
                  exposure.value() - cover.collateral(),
                  rules.value("default.defaulted_floor") * exposure.value());
          default -> exposure.value();
        };
    return Math.max(0, loss);
  }

  /** Of a default within a year (Art. 199). */
  public static double probability(RuleSet rules, CounterpartyExposure.Credit credit) {
    if (credit.step() != null) {
      return rules.value("default.probability", credit.step().toString());
    }
    if (credit.solvencyRatio() != null) {
      return rules.interpolated("default.probability.insurer", 100 * credit.solvencyRatio());
    }
    return rules.value("default.probability", credit.regulatedBank() ? "bank" : "unrated");
  }

  static double type2Share(RuleSet rules, CounterpartyExposure.Kind kind) {
    return switch (kind) {
      case DEFAULTED_LOAN -> rules.value("default.defaulted_loans");
      case OVERDUE_RECEIVABLE -> rules.value("default.type2", "overdue");
      default -> rules.value("default.type2", "other");
    };
  }
}
