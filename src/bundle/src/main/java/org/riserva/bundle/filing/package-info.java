/**
 * Reads what a filing needs: the insurer's statements, the assets' descriptions and cells from
 * elsewhere.
 */
@NullMarked
package org.riserva.bundle.filing;

import org.jspecify.annotations.NullMarked;
