/** The results of a close as results.json and policies.csv. */
@NullMarked
package org.riserva.bundle.output;

import org.jspecify.annotations.NullMarked;
