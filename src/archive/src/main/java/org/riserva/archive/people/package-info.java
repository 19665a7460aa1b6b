/** Accounts, their roles and their tokens. */
@NullMarked
package org.riserva.archive.people;

import org.jspecify.annotations.NullMarked;
