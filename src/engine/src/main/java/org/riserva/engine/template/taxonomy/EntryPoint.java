package org.riserva.engine.template.taxonomy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A module of a taxonomy: the templates of one kind of submission. */
public final class EntryPoint {
  /**
   * A template's row in S.01.01, whether or not the template is carried.
   *
   * @param reported the members that say that it is filed, the usual one first
   */
  public record Content(String template, String row, List<String> reported) {}

  private final Taxonomy taxonomy;
  private final String code;
  private final boolean annual;
  private final String schema;
  private final Map<String, Form> forms = new LinkedHashMap<>();
  private final List<Content> contents;

  EntryPoint(
      Taxonomy taxonomy,
      String code,
      boolean annual,
      String schema,
      List<Form> forms,
      List<Content> contents) {
    this.taxonomy = taxonomy;
    this.code = code;
    this.annual = annual;
    this.schema = schema;
    this.contents = contents;
    forms.forEach(form -> this.forms.put(form.template(), form));
  }

  public Taxonomy taxonomy() {
    return taxonomy;
  }

  /** One of qrs, qes, ars and aes. */
  public String code() {
    return code;
  }

  public boolean annual() {
    return annual;
  }

  /** The address that an instance refers to. */
  public String schema() {
    return schema;
  }

  public List<Form> forms() {
    return List.copyOf(forms.values());
  }

  public Optional<Form> form(String template) {
    return Optional.ofNullable(forms.get(template));
  }

  public List<Content> contents() {
    return contents;
  }
}
