/** Files kept in the database, written and read as streams. */
@NullMarked
package org.riserva.archive.file;

import org.jspecify.annotations.NullMarked;
