package org.riserva.engine.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a further part must share with the first row of its policy, to die and leave with it. */
public final class PartRules {
  /** The most rows that one policy may have. */
  public static final int MOST_PARTS = 100;

  private PartRules() {}

  public static List<Flaw> flaws(Policy part, Policy lead) {
    List<Flaw> flaws = new ArrayList<>();
    same("sex", part, lead, Policy::sex, flaws);
    same("birth_date", part, lead, Policy::birthDate, flaws);
    same("issue_date", part, lead, Policy::issueDate, flaws);
    same("count", part, lead, Policy::count, flaws);
    same("second_birth_date", part, lead, policy -> policy.features().secondLife(), flaws);
    same("extra_mortality", part, lead, policy -> policy.features().extraMortality(), flaws);
    SurrenderTerms own = part.tariff().terms().surrender();
    SurrenderTerms leading = lead.tariff().terms().surrender();
    if (part.tariff().product().paysAnnuity() || lead.tariff().product().paysAnnuity()) {
      flaws.add(new Flaw("part_of", "an annuity cannot be one of a policy's several parts"));
    } else if (part.tariff().dynamic() || lead.tariff().dynamic()) {
      flaws.add(
          new Flaw(
              "part_of",
              "the parts of a policy leave together, so dynamic surrenders, which follow one tariff's return or units, cannot apply to them"));
    } else if ((own.basis() == SurrenderBasis.NONE) != (leading.basis() == SurrenderBasis.NONE)
        || own.canBePaidUp() != leading.canBePaidUp()) {
      flaws.add(
          new Flaw(
              "tariff",
              "the parts of a policy leave together, so their tariffs must give the same rights to"
                  + " surrender and to stop paying"));
    }
    return flaws;
  }

  private static void same(
      String column,
      Policy part,
      Policy lead,
      Function<Policy, @Nullable Object> value,
      List<Flaw> flaws) {
    if (!Objects.equals(value.apply(part), value.apply(lead))) {
      flaws.add(new Flaw(column, "it differs from that of the policy's first row"));
    }
  }
}
