package org.riserva.engine.run;

import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.valuation.Book;

/** All that one entity's close depends on. */
public record Inputs(String entity, String currency, Book book, RealWorld realWorld) {}
