/**
 * The one pipeline from a bundle to results, report and evidence, for the command line and the
 * server.
 */
@NullMarked
package org.riserva.close;

import org.jspecify.annotations.NullMarked;
