/** Logins, users, roles and tokens. */
@NullMarked
package org.riserva.service.people;

import org.jspecify.annotations.NullMarked;
