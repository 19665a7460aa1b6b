/** The REST API. Each route calls one use case. */
@NullMarked
package org.riserva.web.api;

import org.jspecify.annotations.NullMarked;
