package org.riserva.web.openapi;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.report.document.Document;
import org.riserva.service.access.Page;
import org.riserva.web.http.Values;

/** JSON Schemas of the types that the API reads and writes. Records are collected by name. */
final class Schemas {
  private static final Map<Class<?>, Map<String, Object>> PLAIN =
      Map.ofEntries(
          Map.entry(String.class, object("type", "string")),
          Map.entry(Boolean.class, object("type", "boolean")),
          Map.entry(Integer.class, object("type", "integer", "format", "int32")),
          Map.entry(Long.class, object("type", "integer", "format", "int64")),
          Map.entry(Double.class, object("type", "number")),
          Map.entry(LocalDate.class, object("type", "string", "format", "date")),
          Map.entry(LocalTime.class, object("type", "string", "examples", List.of("02:30"))),
          Map.entry(ZoneId.class, object("type", "string", "examples", List.of("Europe/Rome"))),
          Map.entry(Instant.class, object("type", "string", "format", "date-time")),
          Map.entry(ZonedDateTime.class, object("type", "string", "format", "date-time")),
          Map.entry(
              Document.class,
              object(
                  "type",
                  "object",
                  "description",
                  "Sections of text, tables and charts, in the form of a run's report.json.")));

  private final Map<String, Object> records = new TreeMap<>();

  /** A JSON object from names and values in turn, which keeps their order. */
  static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put((String) members[i], members[i + 1]);
    }
    return object;
  }

  Map<String, Object> records() {
    return records;
  }

  Map<String, Object> of(Type type) {
    if (type instanceof ParameterizedType generic) {
      return of(generic);
    }
    Class<?> plain = MethodType.methodType((Class<?>) type).wrap().returnType();
    Map<String, Object> known = PLAIN.get(plain);
    if (known != null) {
      return known;
    }
    if (plain.isEnum()) {
      return object("type", "string", "enum", Values.words(plain));
    }
    String name = plain.getSimpleName().replaceFirst("View$", "");
    records.put(name, ofRecord(plain));
    return object("$ref", "#/components/schemas/" + name);
  }

  private Map<String, Object> of(ParameterizedType type) {
    Type[] arguments = type.getActualTypeArguments();
    Map<String, Object> item = of(arguments[arguments.length - 1]);
    if (type.getRawType().equals(Map.class)) {
      return object("type", "object", "additionalProperties", item);
    }
    Map<String, Object> list = object("type", "array", "items", item);
    if (type.getRawType().equals(Page.class)) {
      return object(
          "type",
          "object",
          "properties",
          object(
              "items",
              list,
              "total",
              of(long.class),
              "page",
              of(int.class),
              "size",
              of(int.class)));
    }
    return list;
  }

  private Map<String, Object> ofRecord(Class<?> type) {
    Map<String, Object> properties = object();
    List<String> required = new ArrayList<>();
    for (RecordComponent component : requireNonNull(type.getRecordComponents(), type.getName())) {
      Map<String, Object> schema = of(component.getGenericType());
      if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        schema = object("anyOf", List.of(schema, object("type", "null")));
      } else {
        required.add(component.getName());
      }
      properties.put(component.getName(), schema);
    }
    return object("type", "object", "properties", properties, "required", required);
  }
}
