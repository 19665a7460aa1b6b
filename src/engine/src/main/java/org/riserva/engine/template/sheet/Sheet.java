package org.riserva.engine.template.sheet;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.riserva.engine.template.taxonomy.Form;

/** One template of a submission. */
public final class Sheet {
  private final Form form;
  private final Line own;
  private final Map<String, Line> lines = new LinkedHashMap<>();

  Sheet(Form form) {
    this.form = form;
    own = new Line(form, "", "");
  }

  public Form form() {
    return form;
  }

  /** The cells that the template has once. */
  public Line own() {
    return own;
  }

  public Collection<Line> lines() {
    return lines.values();
  }

  public Optional<Line> find(String name) {
    return Optional.ofNullable(lines.get(name));
  }

  /** The line of this name, which is added if it is new. */
  public Line line(String name, String place) {
    return lines.computeIfAbsent(name, key -> new Line(form, name, place));
  }

  /** Those that have something to report in one of the template's tables. */
  public List<Line> linesOf(Form.Part part) {
    Stream<Line> all = part.axes().isEmpty() ? Stream.of(own) : lines.values().stream();
    return all.filter(line -> line.hasAny(part.cells())).toList();
  }

  /** An empty template is not filed. */
  public boolean isEmpty() {
    return lines.isEmpty() && !own.hasAny(form.fields());
  }
}
