/**
 * The web application: pages and a REST API over the same use cases, which decide who may do what.
 */
@NullMarked
package org.riserva.web;

import org.jspecify.annotations.NullMarked;
