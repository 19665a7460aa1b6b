package org.riserva.close;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.valuation.Portfolio;

/**
 * How many rows came, went and stayed between two portfolios. Rows are matched by 64-bit hashes, so
 * ten million fit in a small heap; the counts inform a reader and reach no result.
 *
 * @param newAmounts rows that stayed, and differ only in amounts, as readjustment makes usual
 * @param newTerms rows that stayed, with another tariff, life, issue date, term or status
 */
record PolicyChanges(long added, long removed, long unchanged, long newAmounts, long newTerms) {

  static PolicyChanges between(Portfolio before, Portfolio after) {
    long stayed = shared(before, after, PolicyChanges::identity);
    long sameTerms = shared(before, after, PolicyChanges::terms);
    long same = shared(before, after, PolicyChanges::everything);
    return new PolicyChanges(
        after.size() - stayed, before.size() - stayed, same, sameTerms - same, stayed - sameTerms);
  }

  private static long shared(Portfolio before, Portfolio after, ToLongFunction<Policy> hash) {
    long[] known = hashes(before, hash);
    Arrays.sort(known);
    return Arrays.stream(hashes(after, hash))
        .filter(h -> Arrays.binarySearch(known, h) >= 0)
        .count();
  }

  private static long[] hashes(Portfolio portfolio, ToLongFunction<Policy> hash) {
    long[] hashes = new long[portfolio.size()];
    int row = 0;
    for (int block = 0; block < portfolio.blocks(); block++) {
      for (Policy policy : portfolio.block(block)) {
        hashes[row++] = hash.applyAsLong(policy);
      }
    }
    return hashes;
  }

  private static long identity(Policy policy) {
    return mix(0, policy.id());
  }

  private static long terms(Policy policy) {
    PolicyFeatures features = policy.features();
    PolicyFeatures.PartOf whole = features.partOf();
    return mixAll(
        mix(identity(policy), policy.tariff().name()),
        policy.sex(),
        policy.birthDate(),
        policy.issueDate(),
        policy.termMonths(),
        policy.premiumMonths(),
        policy.deferment(),
        features.frequency(),
        features.guaranteeYears(),
        features.secondLife(),
        features.extraMortality(),
        features.paidUp(),
        features.rates(),
        whole == null ? null : whole.policy());
  }

  private static long everything(Policy policy) {
    return mixAll(
        terms(policy),
        policy.sumInsured(),
        policy.initialSumInsured(),
        policy.deathBenefit(),
        policy.netPremium(),
        policy.grossPremium(),
        policy.guaranteedAmount(),
        policy.count(),
        policy.features().indexAverage(),
        policy.features().surrenderValue(),
        policy.features().premiumsPaid());
  }

  private static long mixAll(long start, @Nullable Object... values) {
    long hash = start;
    for (Object value : values) {
      hash = mix(hash, value == null ? Long.MIN_VALUE : value.hashCode());
    }
    return hash;
  }

  private static long mix(long start, String text) {
    long hash = mix(start, text.length());
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  private static long mix(long hash, long value) {
    long product = (hash ^ value) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 29);
  }
}
