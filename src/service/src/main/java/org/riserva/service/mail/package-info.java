/** Telling people by mail. */
@NullMarked
package org.riserva.service.mail;

import org.jspecify.annotations.NullMarked;
