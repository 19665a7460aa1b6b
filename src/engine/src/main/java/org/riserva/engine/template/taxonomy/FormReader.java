package org.riserva.engine.template.taxonomy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.riserva.engine.template.taxonomy.TaxonomyTable.Entry;

/** Joins one version's tables into the forms of its modules. */
final class FormReader {
  private final List<Entry> tables;
  private final Map<String, List<Entry>> cells;
  private final Map<String, List<Entry>> labels;
  private final Map<String, List<Entry>> axes;
  private final Map<String, List<Entry>> metrics;
  private final Map<String, List<Entry>> contents;
  private final Map<String, Choices> enumerations = new HashMap<>();

  FormReader(String version) {
    tables = TaxonomyTable.read(version + "/tables");
    cells = grouped(version + "/cells");
    labels = grouped(version + "/labels");
    axes = grouped(version + "/axes");
    metrics = grouped(version + "/metrics");
    contents = grouped(version + "/contents");
    grouped(version + "/enumerations")
        .forEach((name, members) -> enumerations.put(name, new Choices(name, pairs(members))));
  }

  private static Map<String, List<Entry>> grouped(String table) {
    return TaxonomyTable.read(table).stream().collect(Collectors.groupingBy(row -> row.at(0)));
  }

  private static Map<String, String> pairs(List<Entry> rows) {
    Map<String, String> pairs = new LinkedHashMap<>();
    rows.forEach(row -> pairs.put(row.at(1), row.at(2)));
    return pairs;
  }

  List<EntryPoint.Content> contents(String module) {
    return contents.getOrDefault(module, List.of()).stream()
        .map(row -> new EntryPoint.Content(Form.templateOf(row.at(1)), row.at(2), row.listAt(3)))
        .toList();
  }

  /** In the order of their codes, with the ECB's own templates last. */
  List<Form> forms(String module) {
    return tables.stream()
        .filter(table -> table.listAt(1).contains(module))
        .collect(Collectors.groupingBy(table -> table.at(2)))
        .values()
        .stream()
        .map(this::form)
        .sorted(
            Comparator.comparing((Form form) -> form.template().startsWith("E"))
                .thenComparing(Form::template))
        .toList();
  }

  private Form form(List<Entry> ofTemplate) {
    String indicator = ofTemplate.get(0).at(2);
    String template = Form.templateOf(indicator);
    List<Field> fields = new ArrayList<>();
    List<Form.Part> parts = new ArrayList<>();
    for (Entry table : ofTemplate) {
      String code = table.at(0);
      Map<String, String> names = pairs(labels.getOrDefault(code, List.of()));
      List<Form.Axis> keys = new ArrayList<>();
      for (Entry axis : axes.getOrDefault(code, List.of())) {
        Form.Use use = Form.Use.valueOf(axis.at(6).toUpperCase(Locale.ROOT));
        keys.add(
            new Form.Axis(axis.at(1), key(template, axis, fields), use, axis.at(3), axis.at(4)));
      }
      int first = fields.size();
      for (Entry cell : cells.getOrDefault(code, List.of())) {
        var address = new Field.Address(template, cell.at(1), cell.at(2), !keys.isEmpty());
        fields.add(cell(fields.size(), address, cell, names));
      }
      parts.add(
          new Form.Part(
              code,
              table.at(3),
              List.copyOf(keys),
              List.copyOf(fields.subList(first, fields.size())),
              names));
    }
    return new Form(indicator, parts, fields);
  }

  private Field cell(int index, Field.Address address, Entry cell, Map<String, String> names) {
    Entry metric = requireNonNull(metrics.get(cell.at(3)), cell.at(3)).get(0);
    Field.Type type = Field.Type.valueOf(metric.at(1).toUpperCase(Locale.ROOT));
    int decimals = type.numeric() ? Integer.parseInt(cell.at(4)) : 0;
    return new Field(
        index,
        address,
        new Field.Concept(cell.at(3), cell.listAt(5), type, decimals),
        enumerations.getOrDefault(metric.at(2), Choices.NONE),
        names.getOrDefault(address.row().isEmpty() ? address.column() : address.row(), ""));
  }

  /** The field that an earlier table gave the dimension, or else a new one. */
  private Field key(String template, Entry axis, List<Field> fields) {
    for (Field field : fields) {
      if (field.concept().name().equals(axis.at(2))) {
        return field;
      }
    }
    Field.Type type = axis.at(3).isEmpty() ? Field.Type.ENUMERATION : Field.Type.STRING;
    Field key =
        new Field(
            fields.size(),
            new Field.Address(template, "", axis.at(1), true),
            new Field.Concept(axis.at(2), List.of(), type, 0),
            enumerations.getOrDefault(axis.at(5), Choices.NONE),
            axis.at(7));
    fields.add(key);
    return key;
  }
}
