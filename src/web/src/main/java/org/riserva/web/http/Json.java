package org.riserva.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import org.riserva.report.document.Document;
import org.riserva.report.document.DocumentJson;
import org.riserva.service.access.Refusal;

/** The API's JSON: records by their components, constants in lower case, and times in ISO 8601. */
public final class Json {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .addModule(conversions())
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .build();

  private Json() {}

  /** Writes a record, or maps and lists of plain values. */
  public static byte[] write(Object value) throws IOException {
    return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(value);
  }

  /** Reads a request's body, of which an empty one is an object without members. */
  static <T> T read(byte[] body, Class<T> type) throws IOException {
    try {
      T value = MAPPER.readValue(body.length == 0 ? "{}".getBytes(UTF_8) : body, type);
      if (value == null) {
        throw Refusal.invalid("The body must be a JSON object.");
      }
      return value;
    } catch (JsonMappingException e) {
      throw e.getCause() instanceof Refusal refusal ? refusal : Refusal.invalid(explain(e));
    } catch (JsonProcessingException e) {
      // The parser's own message quotes the body, which may hold a password.
      throw Refusal.invalid(
          "The body is not valid JSON, at line " + e.getLocation().getLineNr() + ".");
    }
  }

  private static String explain(JsonMappingException e) {
    if (e instanceof ValueInstantiationException
        && e.getCause() instanceof IllegalArgumentException cause) {
      return String.valueOf(cause.getMessage());
    }
    if (e.getPath().isEmpty()) {
      return "The body must be one JSON object.";
    }
    String member = e.getPath().get(0).getFieldName();
    if (e instanceof UnrecognizedPropertyException unknown) {
      return "There is no member "
          + member
          + ". The members are "
          + unknown.getKnownPropertyIds().stream()
              .map(Object::toString)
              .sorted()
              .collect(Collectors.joining(", "))
          + ".";
    }
    if (e instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null
        && Values.canRead(mismatch.getTargetType())) {
      return member + " must be " + Values.expected(mismatch.getTargetType()) + ".";
    }
    return member + " is missing or has a value of the wrong kind.";
  }

  private static SimpleModule conversions() {
    var module = new SimpleModule();
    module.addSerializer(Instant.class, ToStringSerializer.instance);
    addText(module, LocalDate.class);
    addText(module, LocalTime.class);
    addText(module, ZoneId.class);
    module.addSerializer(
        ZonedDateTime.class,
        new JsonSerializer<>() {
          @Override
          public void serialize(ZonedDateTime time, JsonGenerator out, SerializerProvider unused)
              throws IOException {
            out.writeString(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time));
          }
        });
    // Jackson's own lower-casing follows the default locale.
    module.addSerializer(
        Enum.class,
        new JsonSerializer<Object>() {
          @Override
          public void serialize(Object constant, JsonGenerator out, SerializerProvider unused)
              throws IOException {
            out.writeString(((Enum<?>) constant).name().toLowerCase(Locale.ROOT));
          }
        });
    // A document has one form everywhere: that of a run's report.json.
    module.addSerializer(
        Document.class,
        new JsonSerializer<>() {
          @Override
          public void serialize(Document document, JsonGenerator out, SerializerProvider unused)
              throws IOException {
            var stored = new ByteArrayOutputStream();
            DocumentJson.write(document, stored);
            out.writeRawValue(stored.toString(UTF_8));
          }
        });
    return module;
  }

  private static <T> void addText(SimpleModule module, Class<T> type) {
    module.addSerializer(type, ToStringSerializer.instance);
    module.addDeserializer(
        type,
        new JsonDeserializer<>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext unused) throws IOException {
            return Values.read(
                requireNonNullElse(in.currentName(), "Each item"), type, in.getText());
          }
        });
  }
}
