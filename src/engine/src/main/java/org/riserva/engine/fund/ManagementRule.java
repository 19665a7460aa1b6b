package org.riserva.engine.fund;

import java.util.ArrayList;
import java.util.List;
import org.riserva.engine.market.Management;

/** One thing that a fund's managers do at the end of each year. Rules hold no state. */
interface ManagementRule {
  void apply(FundAccounts books, RunningYear year);

  /** Those of a fund, in their order. Another country's rule would be a further line. */
  static List<ManagementRule> of(Management management) {
    List<ManagementRule> rules = new ArrayList<>(List.of(new CoverRule(), new MixRule(management)));
    Management.Target target = management.target();
    if (target != null && management.takes(Management.Action.TARGET_RETURN)) {
      rules.add(new TargetRule(target));
    }
    return rules;
  }
}
