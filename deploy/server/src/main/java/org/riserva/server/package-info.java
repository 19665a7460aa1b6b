/** Generates a closed-down Payara domain and runs the application in it. */
@NullMarked
package org.riserva.server;

import org.jspecify.annotations.NullMarked;
