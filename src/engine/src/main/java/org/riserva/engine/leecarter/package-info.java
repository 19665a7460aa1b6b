/** The Lee-Carter model of mortality: its fit to a population's deaths, and its forecast. */
@NullMarked
package org.riserva.engine.leecarter;

import org.jspecify.annotations.NullMarked;
