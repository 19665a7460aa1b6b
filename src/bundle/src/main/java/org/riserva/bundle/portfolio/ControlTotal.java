package org.riserva.bundle.portfolio;

import java.math.BigDecimal;

/**
 * A total from the source system beside the same total of the extract.
 *
 * @param name the setting that gave it
 */
public record ControlTotal(String name, BigDecimal expected, BigDecimal found) {}
