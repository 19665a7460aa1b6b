package org.riserva.bundle.portfolio;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Row;
import org.riserva.engine.contract.Flaw;
import org.riserva.engine.contract.PartRules;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;

/** Joins each further part of a policy to the row that it follows. */
final class PolicyParts {
  /** The name in the last row that was no part, and its policy unless that was faulty. */
  private String leadName = "";

  private @Nullable Policy lead;
  private int rows;

  /** Notes a row that is no part. */
  void lead(String name, @Nullable Policy policy) {
    leadName = name;
    lead = policy;
    rows = 1;
  }

  /** The policy that a row names as its whole; absent if that or the row is faulty. */
  PolicyFeatures.@Nullable PartOf wholeOf(Row row) {
    if (!row.get(FeatureColumns.PART_OF).equals(leadName)) {
      row.refuse(
          FeatureColumns.PART_OF,
          "is not the policy that this row follows; put a policy's parts directly under its first"
              + " row");
      return null;
    }
    if (++rows > PartRules.MOST_PARTS) {
      row.refuse(FeatureColumns.PART_OF, "has more than " + PartRules.MOST_PARTS + " parts");
    }
    return lead == null ? null : new PolicyFeatures.PartOf(leadName, lead.tariff());
  }

  /** What a part does not share with its policy. */
  List<Flaw> flaws(Policy part) {
    return lead == null || !part.isPart() ? List.of() : PartRules.flaws(part, lead);
  }
}
