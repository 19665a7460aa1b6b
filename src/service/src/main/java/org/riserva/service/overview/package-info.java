/** Where each entity stands. */
@NullMarked
package org.riserva.service.overview;

import org.jspecify.annotations.NullMarked;
