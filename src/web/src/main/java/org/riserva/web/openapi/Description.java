package org.riserva.web.openapi;

import static org.riserva.web.openapi.Schemas.object;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.riserva.web.failure.ProblemDetails;

/** An OpenAPI 3.1 document of the routes that are marked {@link Operation}. */
final class Description {
  private final Schemas schemas = new Schemas();
  private final Map<String, Map<String, Object>> paths = new TreeMap<>();

  private Description() {}

  static Map<String, Object> of(Set<Class<?>> classes) {
    var description = new Description();
    for (Class<?> type : classes) {
      for (Method method : type.getMethods()) {
        if (method.isAnnotationPresent(Operation.class)) {
          description.add(method);
        }
      }
    }
    return description.document();
  }

  private Map<String, Object> document() {
    Object problem =
        object(
            "description",
            "Problem details (RFC 9457).",
            "content",
            content(ProblemDetails.MEDIA_TYPE, schemas.of(ProblemDetails.class)));
    return object(
        "openapi", "3.1.0",
        "info", object("title", "Riserva", "version", "1"),
        "security", List.of(object("basic", List.of()), object("token", List.of())),
        "paths", paths,
        "components",
            object(
                "securitySchemes",
                    object(
                        "basic",
                        object("type", "http", "scheme", "basic"),
                        "token",
                        object("type", "http", "scheme", "bearer")),
                "responses", object("Problem", problem),
                "schemas", schemas.records()));
  }

  private void add(Method method) {
    Class<?> resource = method.getDeclaringClass();
    String subject = resource.getSimpleName().replaceFirst("Api$", "");
    Map<String, Object> operation =
        object(
            "operationId", method.getName() + subject,
            "tags", List.of(subject),
            "summary", method.getAnnotation(Operation.class).value());
    List<Object> parameters = new ArrayList<>();
    operation.put("parameters", parameters);
    for (Parameter parameter : method.getParameters()) {
      Class<?> type = parameter.getType();
      if (parameter.isAnnotationPresent(BeanParam.class)) {
        for (Field field : type.getDeclaredFields()) {
          parameter(field, field.getType()).ifPresent(parameters::add);
        }
      } else if (type == InputStream.class) {
        operation.put(
            "requestBody",
            object("content", content(MediaType.APPLICATION_OCTET_STREAM, object())));
      } else if (type.isRecord()) {
        operation.put(
            "requestBody",
            object("content", content(MediaType.APPLICATION_JSON, schemas.of(type))));
      } else {
        parameter(parameter, type).ifPresent(parameters::add);
      }
    }
    operation.put("responses", responses(method));
    paths
        .computeIfAbsent(path(resource) + path(method), unused -> new TreeMap<>())
        .put(verb(method), operation);
  }

  private Optional<Object> parameter(AnnotatedElement element, Class<?> type) {
    for (Annotation annotation : element.getAnnotations()) {
      if (annotation instanceof PathParam segment) {
        return Optional.of(
            object(
                "name",
                segment.value(),
                "in",
                "path",
                "required",
                true,
                "schema",
                schemas.of(type)));
      } else if (annotation instanceof QueryParam query) {
        return Optional.of(
            object("name", query.value(), "in", "query", "schema", schemas.of(type)));
      } else if (annotation instanceof HeaderParam header) {
        return Optional.of(
            object("name", header.value(), "in", "header", "schema", schemas.of(type)));
      }
    }
    return Optional.empty();
  }

  private Map<String, Object> responses(Method method) {
    Operation operation = method.getAnnotation(Operation.class);
    Object problem = object("$ref", "#/components/responses/Problem");
    if (method.getReturnType() == void.class) {
      return object("204", object("description", "Done."), "default", problem);
    }
    Type reply =
        method.getReturnType() == Response.class
            ? operation.reply()
            : method.getGenericReturnType();
    Object success =
        reply.equals(void.class)
            ? object("description", "The file.", "content", content(MediaType.WILDCARD, object()))
            : object(
                "description",
                "Done.",
                "content",
                content(MediaType.APPLICATION_JSON, schemas.of(reply)));
    return object(Integer.toString(operation.status()), success, "default", problem);
  }

  private static Object content(String mediaType, Object schema) {
    return object(mediaType, object("schema", schema));
  }

  private static String path(AnnotatedElement element) {
    Path path = element.getAnnotation(Path.class);
    return path == null ? "" : "/" + path.value().replaceAll(":[^}]*", "");
  }

  private static String verb(Method method) {
    return Stream.of(method.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow()
        .value()
        .toLowerCase(Locale.ROOT);
  }
}
