package org.riserva.engine.contract;

import org.riserva.engine.mortality.AgeBasis;
import org.riserva.engine.mortality.MortalityTable;

/**
 * A tariff's two mortality bases.
 *
 * @param firstOrder the prudent table of the premiums and the traditional reserve
 * @param secondOrder the realistic table, whose rates are multiplied by the scale
 */
public record TariffMortality(
    MortalityTable firstOrder,
    MortalityTable secondOrder,
    double secondOrderScale,
    AgeBasis ageBasis) {}
