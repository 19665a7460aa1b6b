package org.riserva.engine.reserve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.fund.FundHistory;
import org.riserva.engine.market.Management;

/**
 * One fund at book value, on the best estimate's curve.
 *
 * @param bestEstimate of the policies that it backs, without any annuity option
 * @param shareholders the value of what they take out, less what they pay in
 * @param leakage the market value less the last two, which tends to zero with more scenarios
 * @param standardError of the best estimate
 * @param guaranteed the best estimate under the guaranteed rule
 * @param withCertainty the best estimate along the curve's forward rates alone
 * @param timeValue of the options and guarantees: what the best estimate exceeds that by
 * @param without the best estimate with one management action, or dynamic surrenders, left out
 * @param closing what the highest returns of its last years add; absent if it has a maximum return
 * @param highestGuarantee of the minimum rates of its participating policies; absent if it has none
 * @param meanGuarantee of those, weighted by their positive traditional reserves
 */
public record FundResults(
    String fund,
    double marketValue,
    double bookValue,
    double bestEstimate,
    double shareholders,
    double leakage,
    double standardError,
    double guaranteed,
    double withCertainty,
    double timeValue,
    List<Without> without,
    @Nullable Closing closing,
    @Nullable Double highestGuarantee,
    @Nullable Double meanGuarantee,
    List<FundHistory.Summary> years,
    List<Surrenders> surrenders) {

  /** The action is absent for dynamic surrenders. */
  public record Without(Management.@Nullable Action action, double bestEstimate) {}

  /**
   * A closed fund hands its last gains to its last few policies.
   *
   * @param cap the maximum return that was tried
   * @param saving by how much it would lower the best estimate
   */
  public record Closing(double cap, double saving, boolean material) {}

  /** The expected amounts of one year. Dynamic surrenders are on top, and may be negative. */
  public record Surrenders(int year, double ordinary, double dynamic) {}
}
