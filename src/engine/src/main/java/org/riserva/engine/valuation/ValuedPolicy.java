package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Insured;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.payment.Event;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.Legs;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.pricing.PathPool;
import org.riserva.engine.pricing.Pool;
import org.riserva.engine.pricing.Prices;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The row that is being valued. It is priced on a measure when that is first asked for. Amounts are
 * times the row's count. One instance moves from policy to policy of a cohort, so keep what it
 * returns, and not it or its flows.
 */
public final class ValuedPolicy {
  final CohortPlan plan;
  private final Means means;
  private final Payments.Extras extras;
  private final Arena arena;
  private final List<ValuedPolicy> parts;

  // Each life on the first-order table, and on the second-order one.
  private final TableRates[] firstOrder = {new TableRates(), new TableRates()};
  private final TableRates[] secondOrder = {new TableRates(), new TableRates()};

  private final Slots<Payments> payments;
  private final Slots<Probabilities> probabilities;
  private final Slots<Prices> prices;
  private final Slots<Multiplication> products;
  private final Slots<Outlook> outlooks;

  /** By measure: the reserve, or NaN while it has not been asked for. */
  private final double[] values;

  private @Nullable Contract contract;

  /** Counts the policies, from 1. */
  private int serial;

  /** Probabilities times prices, for a count, a yearly premium and an expense factor of 1. */
  private static final class Multiplication {
    final Legs legs = new Legs();

    /** The price of the annuity conversion option, if the policy reaches maturity. */
    double conversion;
  }

  /** Working objects by number, each made on first use and brought up to date once a policy. */
  private final class Slots<T> {
    private final List<@Nullable T> held;
    private final int[] loadedFor;

    Slots(int count) {
      held = new ArrayList<>(Collections.nCopies(count, null));
      loadedFor = new int[count];
    }

    /** The object, if it is up to date. */
    @Nullable T current(int number) {
      return loadedFor[number] == serial ? held.get(number) : null;
    }

    T get(int number, IntFunction<T> create) {
      T object = held.get(number);
      if (object == null) {
        object = create.apply(number);
        held.set(number, object);
      }
      return object;
    }

    /** The object, which the caller then brings up to date. */
    T renew(int number, IntFunction<T> create) {
      loadedFor[number] = serial;
      return get(number, create);
    }
  }

  /** Takes all rows of the policy, to which the caller adds this one. */
  ValuedPolicy(
      CohortPlan plan, Means means, Payments.Extras extras, Arena arena, List<ValuedPolicy> parts) {
    this.plan = plan;
    this.means = means;
    this.extras = extras;
    this.arena = arena;
    this.parts = parts;
    payments = new Slots<>(plan.payments.size());
    probabilities = new Slots<>(plan.probabilities.size());
    prices = new Slots<>(plan.prices.size());
    products = new Slots<>(plan.products.size());
    outlooks = new Slots<>(plan.product.length);
    values = new double[plan.product.length];
  }

  public Contract contract() {
    return requireNonNull(contract, "no policy is loaded");
  }

  public Standing standing() {
    return contract().standing();
  }

  public Policy policy() {
    return standing().policy();
  }

  /** The tariff as it applies to this row. */
  public Tariff tariff() {
    return plan.cohort.tariff();
  }

  /** All rows of the policy, this one included. They die and leave together. */
  public List<ValuedPolicy> parts() {
    return parts;
  }

  /** A figure, added up over those rows. */
  public double ofWholePolicy(ToDoubleFunction<ValuedPolicy> figure) {
    double sum = 0;
    for (int part = 0; part < parts.size(); part++) {
      sum += figure.applyAsDouble(parts.get(part));
    }
    return sum;
  }

  /** The reserve: benefits and expenses less premiums. */
  public double value(Measure measure) {
    double value = values[measure.index];
    if (Double.isNaN(value)) {
      Legs legs = product(measure).legs;
      Policy policy = policy();
      double premiums = measure.experience.premiumOf(policy) * legs.of(Leg.PREMIUM);
      double expenses = measure.experience.expenseFactor() * legs.of(Leg.EXPENSE);
      value = policy.count() * (legs.benefits() - premiums + expenses);
      values[measure.index] = value;
    }
    return value;
  }

  public double leg(Measure measure, Leg leg) {
    return policy().count()
        * measure.experience.scale(leg, policy())
        * product(measure).legs.of(leg);
  }

  /** The death, surrender and survival legs together. */
  public double benefits(Measure measure) {
    return policy().count() * product(measure).legs.benefits();
  }

  /** The part of the survival leg that is the annuity conversion option. */
  public double conversionOption(Measure measure) {
    if (!convertible()) {
      return 0;
    }
    Flows flows = flows(measure);
    return policy().count() * flows.probability(Event.ENTITLED, flows.steps()) * flows.conversion;
  }

  /** The probability of living k = 0, 1, … years beyond the term, where that buys an annuity. */
  public double[] survivalAfterTerm(Measure measure) {
    Probabilities chances =
        probabilities(plan.products.get(plan.product[measure.index]).probabilities());
    return chances.survivalAfterTerm(standing(), lives(chances)[0]);
  }

  /** What a surrender would pay today; zero for a policy that cannot be surrendered. */
  public double surrenderValue() {
    return policy().count() * contract().exits().today();
  }

  /** The workings of a measure, step by step. */
  public Flows flows(Measure measure) {
    CohortPlan.Multiplied product = plan.products.get(plan.product[measure.index]);
    return new Flows(
        measure.experience,
        payments(plan.prices.get(product.prices()).payments()),
        probabilities(product.probabilities()),
        prices(product.prices()),
        convertible() ? product(measure).conversion : 0);
  }

  /** Whether this row's cohort can tell two measures apart. */
  public boolean differs(Measure one, Measure other) {
    return plan.product[one.index] != plan.product[other.index]
        || one.experience.premium() != other.experience.premium()
        || one.experience.expenseFactor() != other.experience.expenseFactor();
  }

  /** What is left of a measure at each whole year ahead. */
  public Outlook outlook(Measure measure) {
    Outlook outlook = outlooks.current(measure.index);
    if (outlook == null) {
      outlook = outlooks.renew(measure.index, n -> new Outlook(plan.cohort, arena));
      outlook.load(flows(measure));
    }
    return outlook;
  }

  void moveTo(Standing standing) {
    contract = new Contract(standing);
    serial++;
    Arrays.fill(values, Double.NaN);
    int years = convertible() ? TableRates.LENGTH : standing.years();
    load(standing, tariff().terms().firstOrder(), years, firstOrder);
    load(standing, tariff().assumptions().mortality().table(), years, secondOrder);
  }

  /** Adds a measure's legs to as many sums, in their order. */
  void addLegs(Measure measure, double[] sums, int start) {
    Legs legs = product(measure).legs;
    Policy policy = policy();
    double count = policy.count();
    sums[start + Leg.DEATH.index()] += count * legs.of(Leg.DEATH);
    sums[start + Leg.SURRENDER.index()] += count * legs.of(Leg.SURRENDER);
    sums[start + Leg.SURVIVAL.index()] += count * legs.of(Leg.SURVIVAL);
    sums[start + Leg.PREMIUM.index()] +=
        count * measure.experience.premiumOf(policy) * legs.of(Leg.PREMIUM);
    sums[start + Leg.EXPENSE.index()] +=
        count * measure.experience.expenseFactor() * legs.of(Leg.EXPENSE);
  }

  /** Adds the policy's payments on a measure to a pool. */
  void addTo(Pool pool, Measure measure) {
    CohortPlan.Multiplied product = plan.products.get(plan.product[measure.index]);
    Payments paid = payments(plan.prices.get(product.prices()).payments());
    Probabilities chances = probabilities(product.probabilities());
    for (int index = 0; index < paid.kinds(); index++) {
      PaymentKind kind = paid.kind(index);
      double scale = policy().count() * measure.experience.scale(kind.leg(), policy());
      if (scale != 0) {
        pool.add(paid, kind, chances.weights(kind), scale);
      }
    }
  }

  /** Adds a multiple of the policy's payments and reserves on a measure to its fund's pool. */
  void addTo(PathPool pool, Measure measure, double weight) {
    CohortPlan.Multiplied product = plan.products.get(plan.product[measure.index]);
    Payments paid = payments(plan.prices.get(product.prices()).payments());
    Probabilities chances = probabilities(product.probabilities());
    double count = weight * policy().count();
    for (int index = 0; index < paid.kinds(); index++) {
      PaymentKind kind = paid.kind(index);
      double scale = kind.leg().sign() * count * measure.experience.scale(kind.leg(), policy());
      pool.add(plan.cohort, paid, kind, chances.weights(kind), scale);
    }
    PaymentKind covered = PaymentKind.RESERVE_COVERED;
    pool.add(plan.cohort, paid, covered, chances.weights(covered), count);
  }

  /** The value of a pool in a measure's market. */
  Legs value(Pool pool, Measure measure) {
    int number = plan.products.get(plan.product[measure.index]).prices();
    return prices.get(number, this::openPrices).value(pool);
  }

  private static void load(Standing standing, MortalityTable table, int years, TableRates[] lives) {
    lives[0].load(table, standing.first(), standing.duration(), years);
    Insured second = standing.second();
    if (second != null) {
      lives[1].load(table, second, standing.duration(), years);
    }
  }

  private Payments payments(int number) {
    Payments paid = payments.current(number);
    if (paid == null) {
      paid = payments.renew(number, this::openPayments);
      paid.load(contract());
    }
    return paid;
  }

  private Payments openPayments(int number) {
    CohortPlan.PaymentsKey key = plan.payments.get(number);
    return new Payments(
        key.timeline(), key.stopping(), plan.cohort.demand().months(), extras, arena);
  }

  private Probabilities probabilities(int number) {
    Probabilities chances = probabilities.current(number);
    if (chances == null) {
      chances =
          probabilities.renew(
              number, n -> new Probabilities(plan.probabilities.get(n), plan.cohort, arena));
      TableRates[] lives = lives(chances);
      chances.project(standing(), lives[0], standing().second() == null ? null : lives[1]);
    }
    return chances;
  }

  private Prices prices(int number) {
    Prices priced = prices.current(number);
    if (priced == null) {
      priced = prices.renew(number, this::openPrices);
      priced.load(payments(plan.prices.get(number).payments()));
    }
    return priced;
  }

  private Prices openPrices(int number) {
    return plan.pricers.get(plan.prices.get(number).pricer()).open(means, arena);
  }

  private Multiplication product(Measure measure) {
    int number = plan.product[measure.index];
    Multiplication product = products.current(number);
    if (product == null) {
      product = products.renew(number, n -> new Multiplication());
      multiply(plan.products.get(number), product);
    }
    return product;
  }

  /** A reserve is the sum, over the kinds of payment and their steps, of probability × price. */
  private void multiply(CohortPlan.Multiplied factors, Multiplication product) {
    Prices priced = prices(factors.prices());
    Payments paid = payments(plan.prices.get(factors.prices()).payments());
    Probabilities chances = probabilities(factors.probabilities());
    product.legs.clear();
    for (int index = 0; index < paid.kinds(); index++) {
      PaymentKind kind = paid.kind(index);
      if (factors.expenses() || kind.leg() != Leg.EXPENSE) {
        Payments.OfKind steps = paid.of(kind);
        product.legs.add(
            kind.leg(),
            Vectors.dot(chances.weights(kind), priced.of(kind), steps.first(), steps.last()));
      }
    }
    if (convertible()) {
      product.conversion =
          priced.conversionOption(chances.survivalAfterTerm(standing(), lives(chances)[0]));
      product.legs.add(Leg.SURVIVAL, chances.of(Event.ENTITLED)[paid.steps()] * product.conversion);
    }
  }

  private boolean convertible() {
    return tariff().terms().benefits().conversionRate() > 0;
  }

  private TableRates[] lives(Probabilities chances) {
    return chances.decrements.mortality() == Decrements.Mortality.FIRST_ORDER
        ? firstOrder
        : secondOrder;
  }
}
