/** Where the database is, and its schema. */
@NullMarked
package org.riserva.archive.database;

import org.jspecify.annotations.NullMarked;
