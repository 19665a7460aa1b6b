/** The files of a bundle as bytes, text and raw cells, read within stated limits. */
@NullMarked
package org.riserva.bundle.file;

import org.jspecify.annotations.NullMarked;
