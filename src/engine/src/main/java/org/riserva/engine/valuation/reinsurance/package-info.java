/** Treaties, and the part of each valued policy that they cede. */
@NullMarked
package org.riserva.engine.valuation.reinsurance;

import org.jspecify.annotations.NullMarked;
