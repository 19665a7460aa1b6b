package org.riserva.engine.solvency;

import org.riserva.engine.asset.Treatment;
import org.riserva.engine.scr.Risk;

/**
 * The equity of one type and treatment.
 *
 * @param fall the share of its value that it loses, the symmetric adjustment included
 */
public record EquityHolding(Risk risk, Treatment treatment, double value, double fall) {}
