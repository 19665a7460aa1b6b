package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyRules;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Demand;

/** A first pass over the policies, which finds the factors that each cohort needs. */
final class Census {
  private final Map<String, Integer> tariffs = new HashMap<>();
  private final Demand[] demands;

  Census(Book book, Workers workers) {
    for (Tariff tariff : book.tariffs()) {
      if (tariffs.putIfAbsent(tariff.name(), tariffs.size()) != null) {
        throw new IllegalArgumentException("two tariffs are named " + tariff.name());
      }
    }
    demands = emptyDemands();
    workers.inOrder(
        Progress.Phase.SURVEYING,
        book.portfolio().blocks(),
        block -> survey(book.portfolio().block(block), book.date()),
        (found, block) -> {
          for (int cohort = 0; cohort < found.length; cohort++) {
            demands[cohort].add(found[cohort]);
          }
        });
  }

  /** A cohort's number is 12 × its tariff's number + the months run of the policy year. */
  int cohortOf(Standing standing) {
    Integer tariff = tariffs.get(standing.tariff().name());
    return 12 * requireNonNull(tariff, "a policy's tariff is not in the book") + standing.month();
  }

  int cohorts() {
    return demands.length;
  }

  Demand demand(int cohort) {
    return demands[cohort];
  }

  private Demand[] survey(List<Policy> policies, LocalDate date) {
    Demand[] found = emptyDemands();
    for (Policy policy : policies) {
      List<Flaw> flaws = PolicyRules.flaws(policy, date);
      if (!flaws.isEmpty()) {
        throw new IllegalArgumentException("policy " + policy.id() + ": " + flaws.get(0).reason());
      }
      Standing standing = Standing.of(policy, date);
      found[cohortOf(standing)].add(standing);
    }
    return found;
  }

  private Demand[] emptyDemands() {
    Demand[] empty = new Demand[12 * tariffs.size()];
    Arrays.setAll(empty, cohort -> new Demand());
    return empty;
  }
}
