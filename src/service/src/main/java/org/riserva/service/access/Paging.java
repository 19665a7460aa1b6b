package org.riserva.service.access;

import java.util.function.Function;
import org.riserva.archive.database.Slice;

/** Which page of a list is wanted, counted from 1. */
public record Paging(int page, int size) {
  public static final int LARGEST = 500;

  public Paging {
    if (size < 1 || size > LARGEST) {
      throw Refusal.invalid("A page holds from 1 to " + LARGEST + " items.");
    }
    if (page < 1 || page > Integer.MAX_VALUE / size) {
      throw Refusal.invalid("Pages are numbered from 1 to " + Integer.MAX_VALUE / size + ".");
    }
  }

  /** How many items come before this page. */
  public int offset() {
    return (page - 1) * size;
  }

  /** This page, showing rows that the archive selected for it. */
  public <R, T> Page<T> of(Slice<R> slice, Function<R, T> view) {
    return new Page<>(slice.rows().stream().map(view).toList(), slice.total(), page, size);
  }
}
