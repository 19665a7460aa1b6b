package org.riserva.bundle.table;

/** What stands before the decimals. The other mark may separate thousands. */
enum DecimalMark {
  POINT,
  COMMA
}
