package org.riserva.ear.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;

/** Every route, and of the API's routes also the parameters, bodies and replies. */
final class RouteSurface {
  private final Surface surface;
  private final JsonNode description;

  private RouteSurface(Surface surface, JsonNode description) {
    this.surface = surface;
    this.description = description;
  }

  /** By reflection, since the WAR's classes are not on the tests' own class path. */
  static void addTo(Surface surface) throws ReflectiveOperationException {
    Class<?> application = Class.forName("org.riserva.web.WebApplication");
    Set<?> classes =
        (Set<?>)
            application.getMethod("getClasses").invoke(application.getConstructor().newInstance());
    for (Object type : classes) {
      for (Method method : ((Class<?>) type).getMethods()) {
        for (String verb : List.of("GET", "POST", "PUT", "PATCH", "DELETE")) {
          if (method.isAnnotationPresent(annotation(verb))) {
            surface.offers().add("route " + verb + " " + path((Class<?>) type) + path(method));
          }
        }
      }
    }
    Method describe =
        Class.forName("org.riserva.web.openapi.Description").getDeclaredMethod("of", Set.class);
    describe.setAccessible(true);
    new RouteSurface(surface, Surface.JSON.valueToTree(describe.invoke(null, classes))).addApi();
  }

  private void addApi() {
    for (var path : description.get("paths").properties()) {
      for (var verb : path.getValue().properties()) {
        addOperation("route " + verb.getKey() + " " + path.getKey(), verb.getValue());
      }
    }
    addContent("route problem", description.at("/components/responses/Problem"), false);
  }

  private void addOperation(String route, JsonNode operation) {
    surface.offers().add(route);
    for (JsonNode parameter : operation.path("parameters")) {
      String name = parameter.get("in").asText() + " " + parameter.get("name").asText();
      addSchema(route + " " + name, parameter.get("schema"), true);
    }
    addContent(route + " takes", operation.path("requestBody"), true);
    for (var reply : operation.get("responses").properties()) {
      surface.offers().add(route + " answers " + reply.getKey());
      addContent(route + " answers " + reply.getKey(), reply.getValue(), false);
    }
  }

  private void addContent(String path, JsonNode message, boolean request) {
    for (var type : message.path("content").properties()) {
      addSchema(path + " " + type.getKey(), type.getValue().get("schema"), request);
    }
  }

  private void addSchema(String path, JsonNode schema, boolean request) {
    if (schema.has("$ref")) {
      addSchema(path, description.at(schema.get("$ref").asText().substring(1)), request);
      return;
    }
    surface.offers().add(path);
    if (schema.has("type") && (request || !schema.get("type").asText().equals("null"))) {
      surface.offers().add(path + " is " + schema.get("type").asText());
    }
    schema.path("enum").forEach(word -> surface.offers().add(path + " as " + word.asText()));
    schema.path("anyOf").forEach(choice -> addSchema(path, choice, request));
    for (String entries : List.of("items", "additionalProperties")) {
      if (schema.has(entries)) {
        addSchema(path + "[]", schema.get(entries), request);
      }
    }
    for (var key : schema.path("properties").properties()) {
      addSchema(path + "." + key.getKey(), key.getValue(), request);
    }
    for (JsonNode key : schema.path("required")) {
      if (request) {
        surface.demands().add(path + ": " + key.asText());
      } else {
        surface.offers().add(path + "." + key.asText() + " is never null");
      }
    }
  }

  private static String path(AnnotatedElement element) throws ReflectiveOperationException {
    Annotation path = element.getAnnotation(annotation("Path"));
    return path == null
        ? ""
        : "/"
            + path.annotationType()
                .getMethod("value")
                .invoke(path)
                .toString()
                .replaceAll("\\{[^}]*}", "{}");
  }

  private static Class<? extends Annotation> annotation(String name) throws ClassNotFoundException {
    return Class.forName("jakarta.ws.rs." + name).asSubclass(Annotation.class);
  }
}
