/**
 * Writes a contract as dated payments, each an amount that is linear in a few path statistics.
 * Nothing here depends on a market, or on death and surrender rates.
 */
@NullMarked
package org.riserva.engine.payment;

import org.jspecify.annotations.NullMarked;
