/** Fills a server with the examples, through its REST API and its scheduler. */
@NullMarked
package org.riserva.server.demo;

import org.jspecify.annotations.NullMarked;
