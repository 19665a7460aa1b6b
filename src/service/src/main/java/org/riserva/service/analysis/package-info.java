/** Looking into a finished run. */
@NullMarked
package org.riserva.service.analysis;

import org.jspecify.annotations.NullMarked;
