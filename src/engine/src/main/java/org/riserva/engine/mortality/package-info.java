/** Death rates by sex, age and, for some tables, year of birth and time since entry. */
@NullMarked
package org.riserva.engine.mortality;

import org.jspecify.annotations.NullMarked;
