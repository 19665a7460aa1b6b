package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.riserva.engine.contract.DynamicSurrenders.Shock;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.pricing.PathPool;
import org.riserva.engine.pricing.Peers;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * What some {@link FundShock}s add to the pools of the funds at book value. Shocks that make the
 * same change to a policy, as one shock does on several curves, share the work and the pool.
 */
final class FundPools {
  private final List<FundShock> shocks;
  private final Map<Key, PathPool> pools = new LinkedHashMap<>();

  /** By fund and shock. */
  private final Map<String, double[]> paidToday = new HashMap<>();

  /** The last names the shocks to which the pool belongs. */
  private record Key(Peers peers, Shock dynamic, BitSet shocks) {}

  /** A pool depends on no market, so the experience alone tells changes apart. */
  private record Change(Experience experience, double weight) {}

  private record Made(Measure measure, BitSet shocks) {}

  private FundPools(List<FundShock> shocks) {
    this.shocks = shocks;
  }

  /** Passes once over the policies. */
  static FundPools of(List<FundShock> shocks, PolicyBlocks blocks, Workers workers) {
    FundPools all = new FundPools(shocks);
    workers.inOrder(
        Progress.Phase.SURVEYING,
        blocks.count(),
        block -> ofBlock(shocks, blocks, block),
        (found, block) -> all.add(found));
    return all;
  }

  /** One shock's changes to a fund, added to copies of some pools; none if it makes no change. */
  List<PathPool> of(int shock, BookFund fund, List<PathPool> before) {
    Map<Key, PathPool> merged = new LinkedHashMap<>();
    List<PathPool> changes = new ArrayList<>();
    pools.forEach(
        (key, pool) -> {
          if (key.shocks().get(shock) && fund.name().equals(key.peers().tariff().terms().fund())) {
            changes.add(pool);
          }
        });
    for (PathPool pool :
        changes.isEmpty() ? changes : Stream.concat(before.stream(), changes.stream()).toList()) {
      merged
          .computeIfAbsent(new Key(pool.peers(), pool.shock(), new BitSet()), FundPools::open)
          .add(pool);
    }
    return List.copyOf(merged.values());
  }

  double paidToday(int shock, BookFund fund) {
    double[] paid = paidToday.get(fund.name());
    return paid == null ? 0 : paid[shock];
  }

  private static FundPools ofBlock(List<FundShock> shocks, PolicyBlocks blocks, int block) {
    FundPools found = new FundPools(shocks);
    blocks.visit(
        blocks.rows(block),
        cohort -> cohort.bookFund() != null,
        Payments.Extras.COVER,
        (row, arena) -> number -> found.add(row));
    return found;
  }

  private static PathPool open(Key key) {
    return new PathPool(key.peers(), key.dynamic());
  }

  private void add(FundPools other) {
    other.pools.forEach((key, pool) -> pools.computeIfAbsent(key, FundPools::open).add(pool));
    other.paidToday.forEach((fund, paid) -> Vectors.add(paid, paidBy(fund)));
  }

  private void add(ValuedPolicy row) {
    Peers peers = requireNonNull(row.plan.cohort.peers());
    Map<Change, Made> made = new LinkedHashMap<>();
    for (int number = 0; number < shocks.size(); number++) {
      int shock = number;
      shocks
          .get(shock)
          .apply(
              row,
              new FundShock.Changes() {
                @Override
                public void add(Measure measure, double weight) {
                  made.computeIfAbsent(
                          new Change(measure.experience, weight),
                          change -> new Made(measure, new BitSet()))
                      .shocks()
                      .set(shock);
                }

                @Override
                public void payToday(double amount) {
                  paidBy(requireNonNull(peers.fund()).name())[shock] += amount;
                }
              });
    }
    made.forEach(
        (change, by) -> {
          Shock dynamic = peers.essence(change.experience().decrements().surrenders().onDynamic());
          row.addTo(
              pools.computeIfAbsent(new Key(peers, dynamic, by.shocks()), FundPools::open),
              by.measure(),
              change.weight());
        });
  }

  private double[] paidBy(String fund) {
    return paidToday.computeIfAbsent(fund, name -> new double[shocks.size()]);
  }
}
