package org.riserva.archive.database;

import java.util.List;

/** Some consecutive rows of a query, and how many it has in all. */
public record Slice<T>(List<T> rows, long total) {}
