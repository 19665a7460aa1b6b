/** Start, stop and health within Payara Server. */
@NullMarked
package org.riserva.service.server;

import org.jspecify.annotations.NullMarked;
