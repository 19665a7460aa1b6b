package org.riserva.bundle.table;

import java.util.List;

/**
 * The settings and tables that one part of the product reads.
 *
 * @param title its heading in the manual
 */
public record Subject(String title, List<Column<?>> settings, List<Table> tables) {

  public Subject {
    settings = List.copyOf(settings);
    tables = List.copyOf(tables);
  }
}
