/** The server's folder, settings and scratch space. */
@NullMarked
package org.riserva.service.installation;

import org.jspecify.annotations.NullMarked;
