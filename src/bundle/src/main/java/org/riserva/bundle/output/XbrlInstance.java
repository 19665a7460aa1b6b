package org.riserva.bundle.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.riserva.engine.filing.Context;
import org.riserva.engine.filing.Submission;
import org.riserva.engine.run.Engine;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Taxonomy;

/**
 * Writes a submission as an XBRL instance. It is written directly, because the bytes that an XML
 * library gives differ from one implementation to the next, and a replay compares them.
 */
public final class XbrlInstance {
  /** Begins the one line that a replay does not repeat, which has the time of writing. */
  public static final String GENERATOR = "<?instance-generator ";

  private static final String MONEY = "u";
  private static final String PURE = "p";

  private final Submission submission;
  private final Writer out;
  private final StringBuilder text = new StringBuilder();

  private XbrlInstance(Submission submission, Writer out) {
    this.submission = submission;
    this.out = out;
  }

  /** Writes UTF-8, and leaves the stream open. */
  public static void write(Submission submission, Instant created, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    new XbrlInstance(submission, out).write(created);
    out.flush();
  }

  /** Whether XML 1.0 allows a character. */
  public static boolean canHold(int codePoint) {
    boolean surrogate =
        codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    return codePoint >= ' '
        ? !surrogate && codePoint != 0xFFFE && codePoint != 0xFFFF
        : codePoint == '\t' || codePoint == '\n' || codePoint == '\r';
  }

  private void write(Instant created) throws IOException {
    text.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n").append(GENERATOR);
    text.append("id=\"Riserva\" version=\"" + Engine.VERSION + "\" creationdate=\"")
        .append(created.truncatedTo(ChronoUnit.SECONDS))
        .append("\"?>\n");
    if (!submission.ready()) {
      text.append(
          "<!-- NOT READY. Do not submit this file: the run's report lists what fails or is missing. -->\n");
    }
    Set<String> units = new HashSet<>();
    root(units);
    text.append("<link:schemaRef xlink:type=\"simple\" xlink:href=\"")
        .append(submission.module().schema())
        .append("\"/>\n");
    unit(units, MONEY, "iso4217:" + submission.currency());
    unit(units, PURE, "xbrli:pure");
    int id = 0;
    for (Context context : submission.contexts()) {
      context(context, id);
      if (id == 0) {
        indicators();
      }
      for (Cell fact : context.facts()) {
        fact(fact, id);
      }
      id++;
      out.append(text);
      text.setLength(0);
    }
    out.append("</xbrli:xbrl>\n");
  }

  /** Declares the prefixes that are used, and finds the units that are. */
  private void root(Set<String> units) {
    Set<String> names = new HashSet<>(List.of("xbrli:", "link:", "xlink:", "find:"));
    for (Context context : submission.contexts()) {
      for (Context.Member member : context.members()) {
        String value = member.value();
        Collections.addAll(names, "xbrldi:", member.dimension(), member.element());
        if (value == null || member.element().isEmpty()) {
          names.add(requireNonNullElse(value, "xsi:"));
        }
      }
      for (Cell fact : context.facts()) {
        names.add(fact.field().concept().name());
        units.add(unitOf(fact.field()));
        if (fact.field().type() == Field.Type.ENUMERATION) {
          names.add(String.valueOf(fact.value()));
        }
      }
    }
    if (units.contains(MONEY)) {
      names.add("iso4217:");
    }
    Set<String> prefixes =
        names.stream().map(name -> name.replaceFirst(":.*", "")).collect(Collectors.toSet());
    text.append("<xbrli:xbrl");
    Taxonomy.namespaces()
        .forEach(
            (prefix, uri) -> {
              if (prefixes.contains(prefix)) {
                text.append(" xmlns:").append(prefix).append("=\"").append(uri).append('"');
              }
            });
    text.append(">\n");
  }

  private static String unitOf(Field field) {
    if (field.type() == Field.Type.MONETARY) {
      return MONEY;
    }
    return field.type().numeric() ? PURE : "";
  }

  private void unit(Set<String> used, String id, String measure) {
    if (used.contains(id)) {
      text.append(
          "<xbrli:unit id=\""
              + id
              + "\"><xbrli:measure>"
              + measure
              + "</xbrli:measure></xbrli:unit>\n");
    }
  }

  private void indicators() {
    text.append("<find:fIndicators>\n");
    for (Sheet sheet : submission.sheets().filed()) {
      text.append("<find:filingIndicator contextRef=\"c0\">")
          .append(sheet.form().indicator())
          .append("</find:filingIndicator>\n");
    }
    text.append("</find:fIndicators>\n");
  }

  private void context(Context context, int id) {
    text.append("<xbrli:context id=\"c")
        .append(id)
        .append("\"><xbrli:entity><xbrli:identifier scheme=\"http://standards.iso.org/iso/17442\">")
        .append(submission.lei())
        .append("</xbrli:identifier></xbrli:entity><xbrli:period><xbrli:instant>")
        .append(submission.date())
        .append("</xbrli:instant></xbrli:period>");
    if (!context.members().isEmpty()) {
      text.append("<xbrli:scenario>");
      context.members().forEach(this::member);
      text.append("</xbrli:scenario>");
    }
    text.append("</xbrli:context>\n");
  }

  private void member(Context.Member member) {
    String element = member.element();
    String value = member.value();
    String kind = element.isEmpty() ? "xbrldi:explicitMember" : "xbrldi:typedMember";
    text.append('<').append(kind).append(" dimension=\"").append(member.dimension()).append("\">");
    if (element.isEmpty()) {
      text.append(value);
    } else if (value == null) {
      text.append('<').append(element).append(" xsi:nil=\"true\"/>");
    } else {
      text.append('<').append(element).append('>');
      escaped(value);
      text.append("</").append(element).append('>');
    }
    text.append("</").append(kind).append('>');
  }

  private void fact(Cell fact, int context) {
    Field.Concept concept = fact.field().concept();
    text.append('<').append(concept.name()).append(" contextRef=\"c").append(context);
    if (fact.value() instanceof BigDecimal number) {
      text.append("\" unitRef=\"")
          .append(unitOf(fact.field()))
          .append("\" decimals=\"")
          .append(concept.decimals());
      text.append("\">").append(number.toPlainString());
    } else {
      text.append("\">");
      escaped(String.valueOf(fact.value()));
    }
    text.append("</").append(concept.name()).append(">\n");
  }

  private static boolean isPlain(String value) {
    for (int i = 0; i < value.length(); i++) {
      char next = value.charAt(i);
      if (next < ' ' || next > '~' || next == '&' || next == '<' || next == '>') {
        return false;
      }
    }
    return true;
  }

  /** A name from a table that knows nothing of filings may hold what XML cannot. */
  private void escaped(String value) {
    if (isPlain(value)) {
      text.append(value);
      return;
    }
    for (int i = 0; i < value.length(); ) {
      int next = value.codePointAt(i);
      i += Character.charCount(next);
      switch (next) {
        case '&' -> text.append("&amp;");
        case '<' -> text.append("&lt;");
        case '>' -> text.append("&gt;");
        case '\r' -> text.append("&#13;");
        default -> text.appendCodePoint(canHold(next) ? next : 0xFFFD);
      }
    }
  }
}
