package org.riserva.engine.filing;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.SuppliedProvision;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;

/** A submission while it is filled in, with all that it is filled from. */
final class Draft {
  private final FilingInputs filing;
  private final Inputs inputs;
  private final @Nullable Results results;
  private final Sheets sheets;
  private final Findings findings = new Findings();
  private final List<Cell> mandatory = new ArrayList<>();

  Draft(FilingInputs filing, Inputs inputs, @Nullable Results results, boolean annual) {
    this.filing = filing;
    this.inputs = inputs;
    this.results = results;
    sheets = new Sheets(filing.taxonomy().module(annual, filing.ecb()));
  }

  FilingInputs filing() {
    return filing;
  }

  Inputs inputs() {
    return inputs;
  }

  /** Null before anything is valued. */
  @Nullable Results results() {
    return results;
  }

  Sheets sheets() {
    return sheets;
  }

  Findings findings() {
    return findings;
  }

  boolean annual() {
    return sheets.module().annual();
  }

  LocalDate date() {
    return inputs.book().date();
  }

  /** The code of the country of authorisation, if it is stated. */
  @Nullable String home() {
    return filing.statements().get("R0050") instanceof String member
        ? member.substring(member.indexOf(':') + 1)
        : null;
  }

  /** Those with policies or supplied provisions. */
  List<LineOfBusiness> lines() {
    return Stream.concat(
            filing.tariffs().stream().map(LineOfBusiness::of),
            inputs.solvency().provisions().supplied().stream().map(SuppliedProvision::line))
        .distinct()
        .sorted()
        .toList();
  }

  List<Asset> assets() {
    return requireNonNullElse(inputs.solvency().assets(), List.of());
  }

  boolean holds(Predicate<Asset> kind) {
    return assets().stream().anyMatch(kind);
  }

  List<CounterpartyExposure> counterparties(CounterpartyExposure.Kind kind) {
    return requireNonNullElse(inputs.solvency().counterparties(), List.<CounterpartyExposure>of())
        .stream()
        .filter(exposure -> exposure.kind() == kind)
        .toList();
  }

  FilingInputs.Described described(Asset asset) {
    return filing.assets().getOrDefault(asset.id(), new FilingInputs.Described("", Map.of()));
  }

  /** The input that gives each field of a template, for those that one gives. */
  Map<Field, Source> inputsOf(Form form) {
    Map<Field, Source> sources = new LinkedHashMap<>();
    for (Field field : form.fields()) {
      String input = filing.inputs().get(field.toString());
      if (input != null) {
        sources.put(field, Source.stated(input));
      }
    }
    return sources;
  }

  /** Makes a cell mandatory, if the module has it. It is looked at once all are supplied. */
  void require(Line line, String row, String column) {
    Field field = line.form().field(row, column);
    if (field != null && line.value(field) == null) {
      mandatory.add(new Cell(line, field));
    }
  }

  /** The same for columns of a list. */
  void requireColumns(Line line, String... columns) {
    for (String column : columns) {
      require(line, "", column);
    }
  }

  List<Cell> mandatory() {
    return mandatory;
  }
}
