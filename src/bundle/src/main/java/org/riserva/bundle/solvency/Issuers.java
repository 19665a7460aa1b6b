package org.riserva.bundle.solvency;

import org.riserva.bundle.table.Codes;

/** Keeps one spelling of each issuer, so that a change of letter case does not split a name. */
final class Issuers {
  private final Codes<String> spellings = new Codes<>();

  String spelling(String name) {
    spellings.put(name, name);
    return spellings.find(name).orElseThrow();
  }
}
