package org.riserva.engine.solvency;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.scr.BasicScr;
import org.riserva.engine.scr.CounterpartyRisk;
import org.riserva.engine.scr.OperationalRisk;
import org.riserva.engine.scr.TaxAbsorption;

/**
 * The way from the modules to the SCR (Dir. Art. 103).
 *
 * @param absorptionByProvisions zero or negative
 */
public record Requirement(
    CounterpartyRisk counterparty,
    BasicScr modules,
    double absorptionByProvisions,
    @Nullable OperationalRisk operational,
    @Nullable TaxAbsorption absorptionByTax,
    double capitalAddOn) {

  /** The SCR before any add-on, if all its parts are known. */
  public @Nullable Double beforeAddOn() {
    return operational == null || absorptionByTax == null
        ? null
        : modules.total().gross()
            + absorptionByProvisions
            + operational.total()
            + absorptionByTax.total();
  }
}
