package org.riserva.service.access;

import java.util.List;

/** One page of a list that has {@code total} items in all. */
public record Page<T>(List<T> items, long total, int page, int size) {}
