/** Who is calling, what they may do, and how a use case says no. */
@NullMarked
package org.riserva.service.access;

import org.jspecify.annotations.NullMarked;
