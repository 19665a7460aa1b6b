/**
 * The surrender option under rational exercise, by least-squares Monte Carlo (Longstaff and
 * Schwartz 2001).
 */
@NullMarked
package org.riserva.engine.surrender;

import org.jspecify.annotations.NullMarked;
