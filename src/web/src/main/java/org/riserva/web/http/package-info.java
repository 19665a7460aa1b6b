/** How parameters, JSON and files cross the wire, for pages and API alike. */
@NullMarked
package org.riserva.web.http;

import org.jspecify.annotations.NullMarked;
