/** Answers a refusal or a fault as problem details or as a page, never with a stack trace. */
@NullMarked
package org.riserva.web.failure;

import org.jspecify.annotations.NullMarked;
