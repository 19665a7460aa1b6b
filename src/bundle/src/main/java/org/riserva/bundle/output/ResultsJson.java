package org.riserva.bundle.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import org.riserva.engine.run.Results;

/**
 * {@code results.json}: the components of the result records, by name and in order, with null for a
 * figure that was not computed. The same results give the same bytes on every JDK and system.
 */
public final class ResultsJson {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          // A helper method such as isEmpty is no part of the stored format.
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .annotationIntrospector(new LowerCaseCodes())
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .build();

  private ResultsJson() {}

  /**
   * Writes UTF-8, and leaves the stream open.
   *
   * @throws IOException also if a figure is not finite, since that must never be filed
   */
  public static void write(Results results, OutputStream out) throws IOException {
    writeRecord(results, out);
  }

  /** Writes any other record of figures in the same way. */
  public static void writeRecord(Record figures, OutputStream out) throws IOException {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    try (JsonGenerator json = MAPPER.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines));
      MAPPER.writeValue(new ExactNumbers(json), figures);
      json.writeRaw('\n');
    }
  }

  /** Reads what {@link #write} wrote, to the same bits, and leaves the stream open. */
  public static Results read(InputStream in) throws IOException {
    Results results = MAPPER.readValue(in, Results.class);
    if (results == null || results.format() > Results.FORMAT) {
      throw new IOException("these results are not in a format that this version can read");
    }
    return results;
  }

  /** Jackson's own lower-casing follows the default locale, which in Turkish drops the i's dot. */
  private static final class LowerCaseCodes extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public String[] findEnumValues(
        MapperConfig<?> config, AnnotatedClass type, Enum<?>[] values, String[] names) {
      Arrays.setAll(names, i -> values[i].name().toLowerCase(Locale.ROOT));
      return names;
    }
  }

  /**
   * The shortest decimal that reads back as the same double. Jackson's own algorithm gives it on
   * every JDK, whereas {@code Double.toString} changed in JDK 19.
   */
  private static final class ExactNumbers extends JsonGeneratorDelegate {
    ExactNumbers(JsonGenerator json) {
      super(json, false);
    }

    @Override
    public void writeNumber(double value) throws IOException {
      if (!Double.isFinite(value)) {
        throw new IOException(
            "the figure " + getOutputContext().pathAsPointer() + " is not a finite number");
      }
      String shortest = NumberOutput.toString(value + 0.0, true);
      boolean large = shortest.contains("E") && Math.abs(value) > 1 && Math.abs(value) < 1e18;
      delegate.writeNumber(large ? new BigDecimal(shortest).toPlainString() : shortest);
    }
  }
}
