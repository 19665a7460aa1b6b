/** Describes the API from its own classes, so that the description cannot fall behind. */
@NullMarked
package org.riserva.web.openapi;

import org.jspecify.annotations.NullMarked;
