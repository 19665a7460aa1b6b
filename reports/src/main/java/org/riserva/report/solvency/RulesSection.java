package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.riserva.engine.regulation.Mark;
import org.riserva.engine.regulation.Parameter;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** Every parameter of both rule sets, with its article, its mark and any override. */
final class RulesSection {
  private static final Cell UNUSED = text("Not used");

  private RulesSection() {}

  static Section of(StandardFormula rules2016, StandardFormula rules2027) {
    Section.Builder section =
        Section.builder("rules", "Parameters of the standard formula")
            .paragraph(
                "Articles are those of Delegated Regulation (EU) 2015/35, or after \"Dir.\" of"
                    + " Directive 2009/138/EC. A checked parameter was seen in the legal text or"
                    + " EIOPA's files, or reproduces insurers' published figures. A second-hand one"
                    + " was seen only in a third party's transcription, and an unverified one in no"
                    + " source for that rule set: compare those with the law before filing.");
    Table overrides = overrides(List.of(rules2016, rules2027));
    if (overrides.rows().isEmpty()) {
      section.paragraph("The bundle overrides none of them.");
    } else {
      section.warning("The bundle overrides parameters of the standard formula.").add(overrides);
    }
    return section.add(parameters(rules2016.parameters(), rules2027.parameters())).build();
  }

  private static Table overrides(List<StandardFormula> results) {
    Table.Builder table =
        Table.builder("Overrides", "Parameter", "Key", "Rules", "Standard", "Used", "Reason");
    for (StandardFormula result : results) {
      for (Parameter parameter : result.parameters()) {
        for (Parameter.Value value : parameter.values()) {
          if (value.reason() != null) {
            table.row(
                parameter.name(),
                text(value.key()),
                text(result.rules()),
                text(value.standard() == null ? "" : Figures.plain(value.standard())),
                text(Figures.plain(value.value())),
                text(value.reason()));
          }
        }
      }
    }
    return table.build();
  }

  /** A parameter that is the same in both rule sets has one row. */
  private static Table parameters(List<Parameter> old, List<Parameter> reviewed) {
    Table.Builder table =
        Table.builder("Parameters", "Parameter", "Meaning and values", "Article", "2016", "2027");
    List<Parameter> left = new ArrayList<>(reviewed);
    for (Parameter parameter : old) {
      Optional<Parameter> same =
          left.stream()
              .filter(
                  p -> p.name().equals(parameter.name()) && p.values().equals(parameter.values()))
              .findFirst();
      same.ifPresent(left::remove);
      add(table, parameter, mark(parameter), same.map(RulesSection::mark).orElse(UNUSED));
    }
    table.group("New or changed in 2027");
    left.forEach(parameter -> add(table, parameter, UNUSED, mark(parameter)));
    return table.build();
  }

  private static void add(Table.Builder table, Parameter parameter, Cell in2016, Cell in2027) {
    String values =
        parameter.values().stream().map(RulesSection::value).collect(Collectors.joining("; "));
    table.row(
        parameter.name(),
        text(parameter.meaning() + (values.isEmpty() ? "." : ". " + values)),
        text(parameter.article()),
        in2016,
        in2027);
  }

  private static String value(Parameter.Value value) {
    return (value.key().isEmpty() ? "" : value.key() + ": ")
        + Figures.plain(value.value())
        + (value.reason() == null ? "" : " (overridden)");
  }

  private static Cell mark(Parameter parameter) {
    String label = Labels.of(parameter.mark());
    return parameter.mark() == Mark.CHECKED ? Cell.check(true, label) : text(label);
  }
}
