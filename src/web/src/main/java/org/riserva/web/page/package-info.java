/** The pages. Each gathers what its template shows from the use cases. */
@NullMarked
package org.riserva.web.page;

import org.jspecify.annotations.NullMarked;
