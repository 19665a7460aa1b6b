/** Runs numbered tasks on several threads and takes their results in a fixed order. */
@NullMarked
package org.riserva.engine.parallel;

import org.jspecify.annotations.NullMarked;
