package org.riserva.engine.movement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.contract.PolicyRules;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Portfolio;

/**
 * Pairs the rows of two books by policy number and issue date. A row continues up to the smaller of
 * its two counts; the rest of it has left, or is new.
 */
final class Matching {
  private static final int EXAMPLES = 5;

  /** By policy number: the count that continues. */
  private final Map<String, Double> staying = new HashMap<>();

  /** By policy number: the count that has become paid-up. */
  private final Map<String, Double> stopped = new HashMap<>();

  /** By policy number: a linked policy's value of units at the opening, with the premiums since. */
  private final Map<String, Double> openingUnits = new HashMap<>();

  /** The closing records, or the opening ones where the change is not explained. */
  private final List<Policy> continuing = new ArrayList<>();

  private final Map<String, Tariff> openingTariffs;
  private final Map<String, Tariff> closingTariffs;
  private final Book opening;
  private final Book closing;
  private final Tally altered = new Tally();
  private final Tally paidUp = new Tally();
  private final Tally backdated = new Tally();
  private final Tally unmatched = new Tally();
  private double openingCount;
  private double closingCount;
  private double continuingCount;

  Matching(Book opening, Book closing) {
    this.opening = opening;
    this.closing = closing;
    openingTariffs = onModel(opening);
    closingTariffs = onModel(closing);
    Map<String, Policy> before = new HashMap<>();
    forEach(
        opening,
        policy -> {
          before.put(policy.id(), policy);
          openingCount += policies(policy, policy.count());
        });
    Succession succession = new Succession(opening, closing);
    forEach(closing, policy -> match(before.remove(policy.id()), policy, succession));
  }

  /** The share of a row, of either book, that continues. */
  double continuingShare(Policy policy) {
    return policy.count() == 0 ? 0 : staying.getOrDefault(policy.id(), 0.0) / policy.count();
  }

  /** The share of a closing row that was still paying at the opening. */
  double stoppedShare(Policy policy) {
    return policy.count() == 0 ? 0 : stopped.getOrDefault(policy.id(), 0.0) / policy.count();
  }

  Portfolio continuing() {
    return Portfolio.of(continuing);
  }

  /** The same with linked units at their opening value, since their change is the market's. */
  Portfolio aged() {
    return Portfolio.of(continuing.stream().map(this::atOpeningUnits).toList());
  }

  Movement.Counts counts() {
    return new Movement.Counts(
        openingCount,
        openingCount - continuingCount,
        closingCount - continuingCount,
        closingCount,
        altered.count);
  }

  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    altered.remark(
        "Rows that changed in a way that their contract does not explain, whose effect is in the unexplained part",
        remarks);
    paidUp.remark("Rows that have become paid-up, whose whole change counts under exits", remarks);
    unmatched.remark(
        "Rows of both bundles that count as an exit and as new business, because their issue date differs or one bundle's tariffs cannot value them",
        remarks);
    backdated.remark(
        "Rows that count as new business although they were issued by the opening date", remarks);
    return remarks;
  }

  private Policy atOpeningUnits(Policy policy) {
    Double units = openingUnits.get(policy.id());
    return units == null ? policy : policy.with(units, policy.count());
  }

  private void match(@Nullable Policy before, Policy after, Succession succession) {
    closingCount += policies(after, after.count());
    if (before == null) {
      if (!after.issueDate().isAfter(opening.date())) {
        backdated.add(after, after.count());
      }
      return;
    }
    if (!before.issueDate().equals(after.issueDate())) {
      unmatched.add(after, after.count());
      return;
    }
    double count = Math.min(before.count(), after.count());
    if (succession.stopped(before, after)) {
      stopped.put(after.id(), count);
      continuingCount += policies(after, count);
      paidUp.add(after, count);
      return;
    }
    boolean explained = succession.explains(before, after);
    Policy record = explained ? after : before;
    if (!valid(record, openingTariffs) || !valid(record, closingTariffs)) {
      unmatched.add(after, after.count());
      return;
    }

    if (!explained) {
      altered.add(after, policies(after, count));
    }
    if (before.tariff().product().linked()) {
      openingUnits.put(after.id(), before.sumInsured() + boughtSince(before));
    }
    staying.put(after.id(), count);
    continuingCount += policies(after, count);
    continuing.add(record.with(record.sumInsured(), count));
  }

  private double boughtSince(Policy before) {
    Standing then = Standing.of(before, opening.date());
    Contract contract = new Contract(then);
    return IntStream.rangeClosed(then.today() + 1, Standing.of(before, closing.date()).today())
        .mapToDouble(contract::bought)
        .reduce(0, Double::sum);
  }

  private boolean valid(Policy record, Map<String, Tariff> tariffs) {
    PolicyFeatures.PartOf whole = record.features().partOf();
    return tariffs.containsKey(record.tariff().name())
        && (whole == null || tariffs.containsKey(whole.tariff().name()))
        && PolicyRules.flaws(
                record.under(old -> requireNonNull(tariffs.get(old.name()))), closing.date())
            .isEmpty();
  }

  /** A policy of several rows counts once. */
  private static double policies(Policy row, double count) {
    return row.isPart() ? 0 : count;
  }

  private static Map<String, Tariff> onModel(Book book) {
    return book.tariffs().stream().collect(Collectors.toMap(Tariff::name, Tariff::onModel));
  }

  private static void forEach(Book book, Consumer<Policy> action) {
    for (int block = 0; block < book.portfolio().blocks(); block++) {
      book.portfolio().block(block).forEach(action);
    }
  }

  /** Rows of one kind, with the first few by name. */
  private static final class Tally {
    private final List<String> examples = new ArrayList<>();
    private int rows;
    private double count;

    void add(Policy policy, double policies) {
      count += policies;
      if (rows++ < EXAMPLES) {
        examples.add(policy.id());
      }
    }

    void remark(String kind, List<String> remarks) {
      if (rows > 0) {
        String more = rows > EXAMPLES ? " and " + (rows - EXAMPLES) + " more" : "";
        remarks.add(kind + ": " + String.join(", ", examples) + more + ".");
      }
    }
  }
}
