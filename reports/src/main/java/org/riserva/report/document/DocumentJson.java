package org.riserva.report.document;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The stored form of a report: {@code {"format": 1, "document": {...}}}. Streams stay open. */
public final class DocumentJson {
  private static final int FORMAT = 1;

  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  private record Stored(int format, Document document) {}

  private DocumentJson() {}

  public static void write(Document document, OutputStream out) throws IOException {
    MAPPER.writeValue(out, new Stored(FORMAT, document));
  }

  public static Document read(InputStream in) throws IOException {
    JsonNode stored = MAPPER.readTree(in);
    if (stored.path("format").asInt() != FORMAT || !stored.path("document").isObject()) {
      throw new IOException("Not a report in format " + FORMAT + ", which this release reads");
    }
    return MAPPER.treeToValue(stored.get("document"), Document.class);
  }
}
