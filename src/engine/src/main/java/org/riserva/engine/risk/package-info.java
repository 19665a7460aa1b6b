/**
 * Sensitivities, the asset-liability table with its value at risk, and the run-off of the
 * provision.
 */
@NullMarked
package org.riserva.engine.risk;

import org.jspecify.annotations.NullMarked;
