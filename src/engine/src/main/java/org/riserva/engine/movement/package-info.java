/** The change in reserves and value in force between two closes, by cause. */
@NullMarked
package org.riserva.engine.movement;

import org.jspecify.annotations.NullMarked;
