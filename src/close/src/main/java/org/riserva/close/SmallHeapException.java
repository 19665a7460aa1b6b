package org.riserva.close;

/**
 * A close was not begun, because it would run out of memory. The message names the heap it needs.
 */
public final class SmallHeapException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SmallHeapException(String message) {
    super(message);
  }
}
