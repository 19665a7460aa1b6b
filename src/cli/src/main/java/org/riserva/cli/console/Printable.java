package org.riserva.cli.console;

/** Keeps text from a file from posing as output of our own, or from steering the terminal. */
public final class Printable {
  private Printable() {}

  /** The text on one line, with each control character shown as a question mark. */
  public static String line(Object text) {
    return text.toString().replaceAll("\\p{Cc}", "?");
  }
}
