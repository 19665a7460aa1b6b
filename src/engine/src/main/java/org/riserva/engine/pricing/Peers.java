package org.riserva.engine.pricing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.DynamicSurrenders.Shock;
import org.riserva.engine.contract.InterestTerms;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.BookFund;

/**
 * Cohorts that share, on each path, their readjustments and their dynamic surrenders, so that their
 * payments add up before any path is drawn. They are those of one tariff with the same rates, and,
 * in a fund at market value, the same anniversary month.
 */
public final class Peers {
  private final Cohort first;
  private final Points plain;
  private final Points dynamic;
  private final int months;
  private final int depth;

  /** Takes cohorts whose demand is complete. */
  public Peers(List<Cohort> cohorts) {
    first = cohorts.get(0);
    months = cohorts.stream().mapToInt(cohort -> cohort.demand().months()).max().orElseThrow();
    depth = cohorts.stream().mapToInt(cohort -> cohort.demand().depth()).max().orElseThrow();
    plain = new Points(cohorts, depth, false);
    dynamic =
        first.tariff().dynamic() && first.surrenderMonths() > 0
            ? new Points(cohorts, depth, true)
            : plain;
  }

  public Tariff tariff() {
    return first.tariff();
  }

  /** The fund at book value that backs them, if one does. */
  public @Nullable BookFund fund() {
    return first.bookFund();
  }

  /** The minimum rate of the running policy year; −100% for none, or without participation. */
  public double minimumRate() {
    InterestTerms interest = first.terms().interest();
    if (interest.participation() == null) {
      return -1;
    }
    return first.guaranteedYears() > 0 ? interest.minimumRate() : interest.laterMinimumRate();
  }

  /** The years ahead in which any of them pays anything. */
  public int years() {
    return Contract.yearOf(months);
  }

  /** How many numbers a pool of theirs holds. */
  public int size() {
    return dynamic.size();
  }

  /** A shock as far as they can tell it from none. */
  public Shock essence(Shock shock) {
    return dynamic == plain || shock.factor() == 0 ? Shock.OFF : shock;
  }

  boolean convertible() {
    return first.terms().benefits().conversionRate() > 0;
  }

  /** One of them, which stands for all in what they share. */
  Cohort any() {
    return first;
  }

  int depth() {
    return depth;
  }

  Points points(Shock shock) {
    return essence(shock).equals(Shock.OFF) ? plain : dynamic;
  }
}
