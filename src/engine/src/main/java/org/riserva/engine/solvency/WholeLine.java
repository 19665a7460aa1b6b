package org.riserva.engine.solvency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.riserva.engine.scr.FutureYear;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.Risk;

/**
 * One line of business, put together from its valued policies and its supplied provisions.
 *
 * @param surplusFunds the most that may be taken out of its discretionary benefits
 */
record WholeLine(LineOfBusiness line, List<Revaluation.Line> pieces, double surplusFunds) {

  /** Those that have any business, in their order. Only with-profit business has surplus funds. */
  static List<WholeLine> of(List<Revaluation.Line> pieces, double surplusFunds) {
    List<WholeLine> lines = new ArrayList<>();
    for (LineOfBusiness line : LineOfBusiness.values()) {
      var own = pieces.stream().filter(piece -> piece.value().line() == line).toList();
      if (!own.isEmpty()) {
        lines.add(new WholeLine(line, own, line == LineOfBusiness.WITH_PROFIT ? surplusFunds : 0));
      }
    }
    return lines;
  }

  LineValue value() {
    LineValue value =
        pieces.stream().map(Revaluation.Line::value).reduce(LineValue::plus).orElseThrow();
    return surplusFunds == 0 ? value : value.less(surplusTakenOut());
  }

  double surplusTakenOut() {
    return Math.min(surplusFunds, discretionary() - cededDiscretionary());
  }

  double cededDiscretionary() {
    return Math.max(0, Math.min(discretionary(), ceded(Revaluation.Ceded::discretionary)));
  }

  double netDiscretionary() {
    return value().discretionary() - cededDiscretionary();
  }

  Revaluation.Effect bestEstimateUnder(Risk risk) {
    return under(risk, pieces.stream().map(Revaluation.Line::life));
  }

  Revaluation.Effect recoverablesUnder(Risk risk, Predicate<String> reinsurers) {
    return under(
        risk,
        ceded().filter(ceded -> reinsurers.test(ceded.reinsurer())).map(Revaluation.Ceded::life));
  }

  List<FutureYear> future() {
    return byYear(pieces.stream().map(Revaluation.Line::future), FutureYear::plus);
  }

  /** Surplus funds come out of each year's discretionary benefits in proportion. */
  List<LineYear> years() {
    double kept = discretionary() > 0 ? 1 - surplusTakenOut() / discretionary() : 1;
    var all =
        Stream.concat(
            pieces.stream().map(Revaluation.Line::years), ceded().map(Revaluation.Ceded::years));
    return byYear(all, LineYear::plus).stream()
        .map(year -> year.withDiscretionaryTimes(kept))
        .toList();
  }

  Stream<Revaluation.Ceded> ceded() {
    return pieces.stream().flatMap(piece -> piece.ceded().stream());
  }

  double ceded(ToDoubleFunction<Revaluation.Ceded> figure) {
    return ceded().mapToDouble(figure).reduce(0, Double::sum);
  }

  double sum(ToDoubleFunction<Revaluation.Line> figure) {
    return pieces.stream().mapToDouble(figure).reduce(0, Double::sum);
  }

  private double discretionary() {
    return sum(piece -> piece.value().discretionary());
  }

  private static Revaluation.Effect under(
      Risk risk, Stream<Map<Risk, Revaluation.Effect>> responses) {
    return responses
        .map(byRisk -> byRisk.getOrDefault(risk, Revaluation.Effect.NONE))
        .reduce(Revaluation.Effect.NONE, Revaluation.Effect::plus);
  }

  private static <T> List<T> byYear(Stream<List<T>> lists, BinaryOperator<T> plus) {
    List<T> sums = new ArrayList<>();
    for (List<T> years : lists.toList()) {
      for (int year = 0; year < years.size(); year++) {
        if (year < sums.size()) {
          sums.set(year, plus.apply(sums.get(year), years.get(year)));
        } else {
          sums.add(years.get(year));
        }
      }
    }
    return sums;
  }
}
