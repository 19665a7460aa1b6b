/** The evidence pack: a signed manifest of a run's files, which anyone can check offline. */
@NullMarked
package org.riserva.evidence;

import org.jspecify.annotations.NullMarked;
