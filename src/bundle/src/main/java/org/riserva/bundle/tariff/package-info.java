/** The tables of funds, tariffs and supplied factors. */
@NullMarked
package org.riserva.bundle.tariff;

import org.jspecify.annotations.NullMarked;
