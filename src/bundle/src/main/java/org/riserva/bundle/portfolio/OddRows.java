package org.riserva.bundle.portfolio;

import java.util.HashSet;
import java.util.Set;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;

/** Warns of what a sound row says that is odd or has no effect, once for each kind and tariff. */
final class OddRows {
  private record Kind(String tariff, String message) {}

  private final Set<Kind> seen = new HashSet<>();

  void check(Row row, Standing standing) {
    Policy policy = standing.policy();
    Tariff tariff = policy.tariff();
    Double net = policy.netPremium();
    if (tariff.product().linked() && standing.premiumsDue()) {
      if (net != null && Math.abs(net - policy.net()) > 0.01) {
        warn(
            row,
            tariff.name(),
            PolicyTable.NET_PREMIUM,
            "is not used: a linked policy's is the allocation_rate times its gross premium");
      }
    } else if (net != null && policy.grossPremium() != null && policy.gross() < net) {
      warn(row, "", PolicyTable.GROSS_PREMIUM, "is below the net premium");
    }
    if (tariff.product().paysAnnuity()) {
      if (policy.deferment() == 0 && tariff.assumptions().behaviour().surrenderRates().any()) {
        warn(
            row,
            tariff.name(),
            PolicyTable.TARIFF,
            "has a surrender rate, which is not applied to an immediate annuity");
      }
      if (FeatureColumns.lacksReversion(row)) {
        warn(
            row,
            tariff.name(),
            PolicyTable.TARIFF,
            "is an annuity, and without a reversion the second life gets nothing of it");
      }
    }
    Double initial = policy.initialSumInsured();
    if (initial != null
        && initial > policy.sumInsured()
        && standing.terms().premiumType() == PremiumType.CONSTANT
        && !tariff.product().linked()
        && !tariff.product().paysOnDeathOnly()
        && policy.sumInsured() < new Contract(standing).notPaidFor() - 0.01) {
      warn(
          row,
          tariff.name(),
          PolicyTable.INITIAL_SUM_INSURED,
          "leaves more unpaid than today's sum insured, so the paid-up sum is negative; if the sum was reduced, reduce this too or set the status");
    }
    Double value = policy.features().surrenderValue();
    if (value != null && value > 0 && !standing.canSurrender()) {
      warn(
          row,
          tariff.name(),
          FeatureColumns.SURRENDER_VALUE,
          "is not used, since the tariff's surrender_basis gives this policy no right to surrender");
    }
  }

  private void warn(Row row, String tariff, Column<?> column, String message) {
    if (seen.add(new Kind(tariff, message))) {
      row.warn(column, message + "; later rows like it are not listed");
    }
  }
}
