/** EIOPA's taxonomies as data: which cells each module has, and the fact that each cell is. */
@NullMarked
package org.riserva.engine.template.taxonomy;

import org.jspecify.annotations.NullMarked;
