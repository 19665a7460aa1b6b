package org.riserva.bundle;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * What an accepted bundle holds.
 *
 * @param policies the rows of the policies table, all of which are valued
 * @param sumInsured the sum of count times sum insured, to the cent
 */
public record BundleSummary(
    String entity,
    LocalDate valuationDate,
    String currency,
    long policies,
    int tariffs,
    int funds,
    BigDecimal sumInsured) {}
