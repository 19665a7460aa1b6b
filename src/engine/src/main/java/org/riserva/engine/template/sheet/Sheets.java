package org.riserva.engine.template.sheet;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riserva.engine.template.taxonomy.EntryPoint;

/** The templates of one submission. */
public final class Sheets {
  private final EntryPoint module;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();

  public Sheets(EntryPoint module) {
    this.module = module;
    module.forms().forEach(form -> sheets.put(form.template(), new Sheet(form)));
  }

  public EntryPoint module() {
    return module;
  }

  /** Empty if the module has no such template. */
  public Optional<Sheet> find(String template) {
    return Optional.ofNullable(sheets.get(template));
  }

  /** A template that the module is known to have. */
  public Sheet get(String template) {
    return requireNonNull(sheets.get(template), template);
  }

  /** Empties a template that is not to be filed after all. */
  public void withdraw(String template) {
    sheets.computeIfPresent(template, (code, sheet) -> new Sheet(sheet.form()));
  }

  public boolean isFiled(String template) {
    return find(template).filter(sheet -> !sheet.isEmpty()).isPresent();
  }

  public List<Sheet> filed() {
    return sheets.values().stream().filter(sheet -> !sheet.isEmpty()).toList();
  }

  /** A cell that a template has once, if the module has it. */
  public Optional<Cell> cell(String template, String row, String column) {
    return find(template)
        .flatMap(
            sheet ->
                Optional.ofNullable(sheet.form().field(row, column))
                    .map(field -> new Cell(sheet.own(), field)));
  }

  /** The figure in such a cell; zero if there is none. */
  public double amount(String template, String row, String column) {
    Object value = cell(template, row, column).map(Cell::value).orElse(null);
    return value instanceof BigDecimal number ? number.doubleValue() : 0;
  }
}
