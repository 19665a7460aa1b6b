package org.riserva.engine.solvency;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.valuation.reinsurance.Treaty;

/**
 * What changes the provisions beyond the valued policies.
 *
 * @param surplusFundsProjected whether the discretionary benefits pay out the books' surplus funds
 */
public record ProvisionInputs(
    List<Treaty> treaties,
    List<SuppliedProvision> supplied,
    List<Transitional> transitionals,
    boolean surplusFundsProjected) {
  public static final ProvisionInputs NONE =
      new ProvisionInputs(List.of(), List.of(), List.of(), false);

  public ProvisionInputs {
    treaties = List.copyOf(treaties);
    supplied = List.copyOf(supplied);
    transitionals = List.copyOf(transitionals);
  }

  /** Each line's transitional deduction on a date. */
  public Map<LineOfBusiness, Double> deductions(LocalDate date) {
    Map<LineOfBusiness, Double> deductions = new EnumMap<>(LineOfBusiness.class);
    transitionals.forEach(one -> deductions.merge(one.line(), one.deduction(date), Double::sum));
    return deductions;
  }
}
