package org.riserva.engine.valuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.PeriodTable;

/**
 * A contract with four anniversaries left and level rates, projected by hand in a market without
 * volatility. It shares nothing with the engine but the curve.
 *
 * @param month the months run of the policy year
 * @param fund makes an endowment participate at 85%, or holds the units, which pay a fee of 1%
 * @param floor of the units
 */
public record SureContract(
    Product product,
    int month,
    double sum,
    double count,
    double q,
    double w,
    Fund fund,
    double floor) {
  /** The gross premium of term cover. Other products have a single premium. */
  public static final double PREMIUM = 4400;

  /** One anniversary's expected payments, undiscounted. */
  public record Payment(
      int month, double death, double surrender, double survival, double expense, double premium) {
    public double benefits() {
      return death + surrender + survival;
    }

    public double net() {
      return benefits() + expense - premium;
    }
  }

  /** The assumptions. They start as the best estimate at 4%. */
  public static final class Shock {
    public Curve curve = Curve.flat(0.04);
    public double mortality = 1;
    public double catastrophe;
    public DoubleUnaryOperator lapse = w -> w;
    public double expense = 30;
    public double inflation = 0.02;
    public ToDoubleFunction<Fund> jump = fund -> 1;
    public boolean guaranteedOnly;
  }

  public static Book book(Market market, List<SureContract> contracts) {
    return Books.book(
        market,
        128,
        IntStream.range(0, contracts.size())
            .mapToObj(i -> contracts.get(i).policy("T" + i))
            .toList());
  }

  public static double total(List<SureContract> contracts, Consumer<Shock> changes) {
    return contracts.stream().mapToDouble(contract -> contract.value(changes)).sum();
  }

  public double value(Consumer<Shock> changes) {
    Shock shock = new Shock();
    changes.accept(shock);
    return payments(shock).stream()
        .mapToDouble(payment -> payment.net() * shock.curve.discount(payment.month() / 12.0))
        .sum();
  }

  public double surrenderValue() {
    return count * surrender(sum, 4 - month / 12.0);
  }

  public List<Payment> payments(Shock shock) {
    List<Payment> payments = new ArrayList<>();
    double alive = count;
    double insured = sum;
    for (int m = 1; m <= 4; m++) {
      double years = m - month / 12.0;
      double left = Math.min(1, years);
      double disaster = m == 1 ? left : m == 2 ? month / 12.0 : 0;
      double dying = 1 - Math.pow(1 - shock.mortality * q, left) + shock.catastrophe * disaster;
      double leaving = 1 - Math.pow(1 - shock.lapse.applyAsDouble(w), left);
      double staying = alive * (1 - dying) * (1 - leaving);
      insured = grown(insured, m, shock);
      double benefit = Math.max(floor, insured);
      boolean annuity = product == Product.ANNUITY;
      payments.add(
          new Payment(
              12 * m - month,
              annuity ? 0 : alive * dying * benefit,
              alive * (1 - dying) * leaving * surrender(insured, 4 - m),
              annuity || (m == 4 && product != Product.TERM) ? staying * benefit : 0,
              alive * left * shock.expense * Math.pow(1 + shock.inflation, years),
              product == Product.TERM && m < 4 ? staying * PREMIUM : 0));
      alive = staying;
    }
    return payments;
  }

  private double grown(double insured, int m, Shock shock) {
    if (fund == null) {
      return insured;
    }
    double years = m - month / 12.0;
    double level = shock.jump.applyAsDouble(fund) / shock.curve.discount(years);
    if (product == Product.UNIT_LINKED) {
      return sum * level * Math.pow(0.99, years);
    }
    double earned =
        m == 1
            ? Math.pow(1 + fund.recentReturn(), month / 12.0) * level - 1
            : shock.curve.discount(years - 1) / shock.curve.discount(years) - 1;
    return shock.guaranteedOnly ? insured : insured * (1 + Math.max(0.85 * earned, 0.02)) / 1.02;
  }

  private double surrender(double insured, double yearsLeft) {
    return switch (product) {
      case ENDOWMENT -> insured * Math.pow(1.015, -yearsLeft);
      case UNIT_LINKED -> insured * 0.985;
      default -> 0;
    };
  }

  private Policy policy(String name) {
    double[] rates = new double[100];
    Arrays.fill(rates, q);
    boolean linked = product == Product.UNIT_LINKED;
    Tariff tariff =
        Offer.tariff(
            product,
            product == Product.TERM ? PremiumType.CONSTANT : PremiumType.SINGLE,
            t -> {
              t.name = name;
              t.second = new PeriodTable("LEVEL", AgeRates.ofDeathRates(0, rates), null);
              t.scale = 1;
              t.surrender = Surrender.level(w, 0.015);
              t.fund = fund;
              t.participation = fund == null || linked ? null : new Participation(0.85, null);
              t.minimumRate = linked ? 0 : 0.02;
              t.fee = linked ? 0.01 : 0;
            });
    return Cover.policy(
        tariff,
        c -> {
          c.id = name;
          c.term = 6;
          c.months = 24 + month;
          c.sum = sum;
          c.count = count;
          c.floor = linked ? floor : null;
        });
  }
}
