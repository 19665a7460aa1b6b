/** Who is calling, and whether a browser's request was really meant by its user. */
@NullMarked
package org.riserva.web.login;

import org.jspecify.annotations.NullMarked;
