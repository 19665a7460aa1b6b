/**
 * The reserves of each order, the options embedded in them, and the value of business in force (De
 * Felice and Moriconi 2004, sections 3 and 5; Johansson 2008, section 8).
 */
@NullMarked
package org.riserva.engine.reserve;

import org.jspecify.annotations.NullMarked;
