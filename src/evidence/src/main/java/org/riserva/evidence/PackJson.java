package org.riserva.evidence;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The JSON of a pack's own records: indented for people, and open to later additions. */
final class PackJson {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .defaultPrettyPrinter(
              new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .build();

  private PackJson() {}

  static byte[] write(Object value) throws IOException {
    return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(value);
  }

  static <T> T read(byte[] json, Class<T> type) throws IOException {
    return present(MAPPER.readValue(json, type), type);
  }

  /** For a record that has gained components since a release, and checks the others itself. */
  static <T> T readWithGaps(byte[] json, Class<T> type) throws IOException {
    return present(
        MAPPER
            .reader()
            .without(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .readValue(json, type),
        type);
  }

  private static <T> T present(@Nullable T value, Class<T> type) throws IOException {
    if (value == null) {
      throw new IOException("Not a " + type.getSimpleName());
    }
    return value;
  }
}
