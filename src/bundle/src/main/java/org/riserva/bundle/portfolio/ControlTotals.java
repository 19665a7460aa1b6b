package org.riserva.bundle.portfolio;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;

/** Adds up the extract, to reconcile it with the totals that its source system gives. */
public final class ControlTotals {
  private static final Column<Double> COUNT =
      Column.number(
              "control_count",
              "The number of policies according to their source. If given, the sum of count must"
                  + " equal it.")
          .atLeast(0);
  private static final Column<Double> SUM_INSURED =
      Column.amount(
              "control_sum_insured",
              "The total sum insured according to the source. If given, the sum of count times"
                  + " sum_insured must equal it to the cent.")
          .atLeast(0);

  public static final List<Column<?>> SETTINGS = List.of(COUNT, SUM_INSURED);

  private final Sum count = new Sum();
  private final Sum sumInsured = new Sum();

  ControlTotals() {}

  void add(double policies, double sumInsuredOfEach) {
    count.add(policies);
    sumInsured.add(policies * sumInsuredOfEach);
  }

  public BigDecimal sumInsured() {
    return cents(sumInsured.value());
  }

  /** Refuses each control total that the extract misses, and returns those that were given. */
  public List<ControlTotal> reconcile(Row settings) {
    List<ControlTotal> totals = new ArrayList<>();
    reconcile(settings, COUNT, count, totals);
    reconcile(settings, SUM_INSURED, sumInsured, totals);
    return List.copyOf(totals);
  }

  private static void reconcile(
      Row settings, Column<Double> setting, Sum sum, List<ControlTotal> totals) {
    if (!settings.has(setting)) {
      return;
    }
    BigDecimal expected = cents(settings.get(setting));
    BigDecimal found = cents(sum.value());
    // A total is read to 15 digits, which from ten trillion on leaves out the cents.
    double tolerance =
        0.005 + (sum.value() < 1e13 ? 2 * Math.ulp(sum.value()) : 1e-14 * sum.value());
    if (Math.abs(settings.get(setting) - sum.value()) > tolerance) {
      settings.refuse(
          setting,
          "is not what the policies add up to, "
              + found.toPlainString()
              + "; the difference is "
              + found.subtract(expected).toPlainString());
    }
    totals.add(new ControlTotal(setting.name(), expected, found));
  }

  private static BigDecimal cents(double amount) {
    BigDecimal rounded = new BigDecimal(amount).setScale(2, RoundingMode.HALF_EVEN);
    return amount == Math.rint(amount) ? rounded.setScale(0, RoundingMode.UNNECESSARY) : rounded;
  }

  /** Kahan's compensated sum, without which ten million amounts would drift by cents. */
  private static final class Sum {
    private double total;
    private double lost;

    void add(double term) {
      double corrected = term - lost;
      double next = total + corrected;
      lost = (next - total) - corrected;
      total = next;
    }

    double value() {
      return total;
    }
  }
}
