/** The commands that start and check a bundle. */
@NullMarked
package org.riserva.cli.input;

import org.jspecify.annotations.NullMarked;
