package org.riserva.engine.template.taxonomy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * A cell of a template, or a key of its lines. A template has one of each, so they are compared by
 * identity.
 */
public final class Field {
  /** What it holds. Numbers are held as {@link BigDecimal}, and all else as the instance's text. */
  public enum Type {
    MONETARY,
    PERCENT,
    DECIMAL,
    INTEGER,
    DATE,
    BOOLEAN,
    ENUMERATION,
    STRING;

    public boolean numeric() {
      return compareTo(INTEGER) <= 0;
    }
  }

  /**
   * Where it stands.
   *
   * @param row empty in a list, and for a key
   * @param listed whether each line has its own value, rather than the template having one
   */
  public record Address(String template, String row, String column, boolean listed) {}

  /**
   * What it is in an instance.
   *
   * @param name of its metric or, for a key, of its dimension
   * @param dimensions the fixed ones, each as {@code dimension=member}
   * @param decimals the accuracy that is claimed for a number
   */
  public record Concept(String name, List<String> dimensions, Type type, int decimals) {}

  private final int index;
  private final Address address;
  private final Concept concept;
  private final Choices choices;
  private final String label;

  Field(int index, Address address, Concept concept, Choices choices, String label) {
    this.index = index;
    this.address = address;
    this.concept = concept;
    this.choices = choices;
    this.label = label;
  }

  /** Its place among the template's fields. */
  public int index() {
    return index;
  }

  public String template() {
    return address.template();
  }

  public String row() {
    return address.row();
  }

  public String column() {
    return address.column();
  }

  public boolean listed() {
    return address.listed();
  }

  public Concept concept() {
    return concept;
  }

  public Type type() {
    return concept.type();
  }

  /** Empty unless it is an enumeration. */
  public Choices choices() {
    return choices;
  }

  public String label() {
    return label;
  }

  /** A computed figure as it is filed. Money keeps its cents where less accuracy is claimed. */
  public BigDecimal round(double value) {
    int places = type() == Type.MONETARY ? 2 : concept.decimals();
    return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN);
  }

  /** Such as "S.02.01 R0500 C0010". */
  @Override
  public String toString() {
    return template() + (row().isEmpty() ? "" : " " + row()) + " " + column();
  }
}
