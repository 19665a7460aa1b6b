/** The commands that price a contract and compare two closes. */
@NullMarked
package org.riserva.cli.analysis;

import org.jspecify.annotations.NullMarked;
