/** Turns a template and its figures into HTML, with every value escaped. */
@NullMarked
package org.riserva.web.view;

import org.jspecify.annotations.NullMarked;
