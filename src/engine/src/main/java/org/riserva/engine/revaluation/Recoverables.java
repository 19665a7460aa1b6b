package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.solvency.LineYear;
import org.riserva.engine.solvency.Reinsurers;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Total;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;
import org.riserva.engine.valuation.reinsurance.Cession;
import org.riserva.engine.valuation.reinsurance.Cessions;

/**
 * Plans what the treaties give back on one curve, policy by policy (Art. 41). What a shock adds to
 * it is adjusted for default at the rate of the ceded benefits, or of the first year for a
 * catastrophe and a mass lapse.
 */
final class Recoverables {

  /** What is added up for each reinsurer and year. */
  private static final int VALUE = 0;

  private static final int AMOUNT = 1;
  private static final int BENEFITS = 2;
  private static final int FIGURES = 3;

  private final Plan plan;
  private final Cessions cessions;
  private final Split central;
  private final int years;
  private final Series payments;
  private final Series discretionary;
  private final Map<Measure, Series> rises = new HashMap<>();

  Recoverables(Plan plan, Split central, Cessions cessions) {
    this.plan = plan;
    this.cessions = cessions;
    this.central = central;
    years = plan.years();
    payments = plan.series(reinsurers() * FIGURES * years, this::addPayments);
    discretionary =
        byReinsurer(
            cession -> {
              Charge value = value(cession, central);
              return value.net() - value.gross();
            });
  }

  /** A cession's guaranteed part as gross, and its whole value as net. */
  static Charge value(Cession cession, Split basis) {
    double full = cession.value(basis.full());
    return Split.withProfit(cession.row().tariff())
        ? new Charge(cession.value(basis.minimum()), full)
        : Charge.unabsorbed(full);
  }

  /**
   * Values them in another market too. A fund at book value needs factors there only if it is
   * reinsured.
   */
  void watch(SplitTotal market) {
    Measure full = market.full().measure();
    if (plan.tariffsInUse().stream()
        .anyMatch(tariff -> cessions.covers(tariff) && atBookValue(tariff))) {
      plan.whereAsked(full.basis().experience(), full.basis().scenario(), Rule.FULL);
    }
    watch(full, central.full(), tariff -> true);
    watch(market.minimum(), central.minimum(), Split::withProfit);
  }

  /** The same for a market in which those funds are as they are today. */
  void watchOutsideBookFunds(Total market) {
    watch(market.measure(), central.full(), tariff -> !atBookValue(tariff));
  }

  private void watch(Measure measure, Measure today, Predicate<Tariff> moved) {
    rises.computeIfAbsent(
        measure,
        key ->
            byReinsurer(
                cession -> {
                  ValuedPolicy row = cession.row();
                  return moved.test(row.tariff()) && row.differs(measure, today)
                      ? cession.value(measure) - cession.value(today)
                      : 0;
                }));
  }

  private boolean atBookValue(Tariff tariff) {
    return plan.book().market().bookFund(tariff.terms().fund()) != null;
  }

  /** The figures under one rule set. */
  Adjusted under(RuleSet rules, SolvencyInputs inputs) {
    return new Adjusted(rules, inputs);
  }

  /** Reads the totals of any tariffs, and adjusts them for default. */
  final class Adjusted implements Reading {
    private final double[] probabilities;
    private final double lossShare;

    private Adjusted(RuleSet rules, SolvencyInputs inputs) {
      probabilities =
          cessions.reinsurers().stream()
              .mapToDouble(name -> Reinsurers.probability(rules, inputs, name))
              .toArray();
      lossShare = rules.value("recoverables.default");
    }

    /** Each reinsurer's part of one line of business. */
    List<Revaluation.Ceded> ceded(Totals line, LifeResponses life) {
      double[] sums = line.of(payments);
      List<Revaluation.Ceded> all = new ArrayList<>();
      for (int reinsurer = 0; reinsurer < reinsurers(); reinsurer++) {
        DefaultAdjustment adjustment = adjustment(sums, reinsurer);
        double[] values = row(sums, reinsurer, VALUE);
        double received = adjustment.receivedOf(row(sums, reinsurer, BENEFITS));
        Map<Risk, Revaluation.Effect> responses = life.ofRecoverables(line, reinsurer);
        addManagement(line, reinsurer, life, responses);
        responses.replaceAll(
            (risk, response) -> {
              boolean atOnce = risk == Risk.CATASTROPHE || risk == Risk.LAPSE_MASS;
              return new Revaluation.Effect(
                  response.before(),
                  response.rise().times(atOnce ? adjustment.receivedAtOnce() : received));
            });
        all.add(
            new Revaluation.Ceded(
                cessions.reinsurers().get(reinsurer),
                sum(values),
                0 - loss(values, adjustment),
                received * line.of(discretionary)[reinsurer],
                responses,
                years(row(sums, reinsurer, AMOUNT), adjustment)));
      }
      return all;
    }

    double value(Totals totals) {
      double[] sums = totals.of(payments);
      double value = 0;
      for (int reinsurer = 0; reinsurer < reinsurers(); reinsurer++) {
        double[] values = row(sums, reinsurer, VALUE);
        value += sum(values) - loss(values, adjustment(sums, reinsurer));
      }
      return value;
    }

    @Override
    public double of(Totals totals, Total total) {
      return of(totals, total.measure());
    }

    /** How much more than today they are worth on a watched measure. */
    @Override
    public double of(Totals totals, Measure measure) {
      double[] sums = totals.of(payments);
      double[] rise = totals.of(requireNonNull(rises.get(measure)));
      double all = 0;
      for (int reinsurer = 0; reinsurer < rise.length; reinsurer++) {
        all +=
            rise[reinsurer]
                * adjustment(sums, reinsurer).receivedOf(row(sums, reinsurer, BENEFITS));
      }
      return all;
    }

    /** The share of all ceded benefits that is expected to be received. */
    double received(Totals totals) {
      double[] sums = totals.of(payments);
      double all = 0;
      double received = 0;
      for (int reinsurer = 0; reinsurer < reinsurers(); reinsurer++) {
        double[] benefits = row(sums, reinsurer, BENEFITS);
        all += sum(benefits);
        received += sum(benefits) * adjustment(sums, reinsurer).receivedOf(benefits);
      }
      return all > 0 ? received / all : 1;
    }

    /** A reinsurer shares in a fund's management as it does in each tariff's benefits. */
    private void addManagement(
        Totals line, int reinsurer, LifeResponses life, Map<Risk, Revaluation.Effect> effects) {
      for (Tariff tariff : plan.tariffsInUse()) {
        Totals own = line.in(tariff);
        double benefits =
            cessions.covers(tariff) && atBookValue(tariff) ? own.benefits(central.full()) : 0;
        if (benefits > 0) {
          life.addManagement(
              own, sum(row(own.of(payments), reinsurer, BENEFITS)) / benefits, effects);
        }
      }
    }

    private DefaultAdjustment adjustment(double[] sums, int reinsurer) {
      return new DefaultAdjustment(
          row(sums, reinsurer, VALUE), probabilities[reinsurer], lossShare);
    }
  }

  private void addPayments(ValuedPolicy row, Series.Adder sums) {
    for (Cession cession : cessions.of(row)) {
      Flows flows = row.flows(central.full());
      cession.payments(
          central.full(),
          (moment, step, benefit, premium) -> {
            int year = (flows.timeline().countedIn(moment, step) - 1) / 12;
            sums.add(start(cession.reinsurer(), VALUE) + year, benefit - premium);
            sums.add(
                start(cession.reinsurer(), AMOUNT) + year,
                (benefit - premium) / flows.discount(moment, step));
            sums.add(start(cession.reinsurer(), BENEFITS) + year, benefit);
          });
    }
  }

  private Series byReinsurer(ToDoubleFunction<Cession> figure) {
    return plan.series(
        reinsurers(),
        (row, sums) ->
            cessions
                .of(row)
                .forEach(cession -> sums.add(cession.reinsurer(), figure.applyAsDouble(cession))));
  }

  private static List<LineYear> years(double[] amounts, DefaultAdjustment adjustment) {
    int last = amounts.length;
    while (last > 0 && amounts[last - 1] == 0) {
      last--;
    }
    return IntStream.range(0, last)
        .mapToObj(
            year ->
                new LineYear(
                    year + 1,
                    0,
                    0,
                    0,
                    0,
                    amounts[year] * (1 - adjustment.lost(year)),
                    amounts[year]))
        .toList();
  }

  private static double loss(double[] values, DefaultAdjustment adjustment) {
    return IntStream.range(0, values.length)
        .mapToDouble(year -> values[year] * adjustment.lost(year))
        .reduce(0, Double::sum);
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }

  private double[] row(double[] sums, int reinsurer, int figure) {
    return Arrays.copyOfRange(sums, start(reinsurer, figure), start(reinsurer, figure) + years);
  }

  private int start(int reinsurer, int figure) {
    return (reinsurer * FIGURES + figure) * years;
  }

  private int reinsurers() {
    return cessions.reinsurers().size();
  }
}
