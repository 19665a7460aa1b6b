package org.riserva.ear.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The application's routes as its classes declare them, and as {@code routes.txt} expects them to
 * answer.
 */
final class Routes {
  static final List<String> CALLERS =
      List.of("nobody", "preparer", "approver", "auditor", "administrator", "outsider", "root");

  /** A line of the table: one answer for each of {@link #CALLERS}, and a query or body to send. */
  record Line(String method, String path, List<String> answers, String input) {
    String route() {
      return method + " " + path;
    }
  }

  private Routes() {}

  /** Each as "GET /api/runs/{id}". */
  static Set<String> declared() {
    Set<String> routes = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .importPath(Path.of(System.getProperty("riserva.root"), "src/web/target/classes"))) {
      for (JavaMethod method : type.getMethods()) {
        for (String verb : List.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS")) {
          if (method.isAnnotatedWith("jakarta.ws.rs." + verb)) {
            routes.add(verb + " " + (path(type) + path(method)).replace("//", "/"));
          }
        }
      }
    }
    return routes;
  }

  static List<Line> expected() throws IOException {
    try (InputStream in = Routes.class.getResourceAsStream("routes.txt")) {
      int input = 2 + CALLERS.size();
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.split(" +", input + 1)))
          .map(
              words ->
                  new Line(
                      words.get(0),
                      words.get(1),
                      words.subList(2, input),
                      words.size() > input ? words.get(input) : ""))
          .toList();
    }
  }

  /** Fills a path's variables with a run and what belongs to it. */
  static String fill(String template, JsonNode run, String user) {
    return template
        .replace("runs/{id}", "runs/{run}")
        .replace("bundles/{id}", "bundles/{bundle}")
        .replace("entities/{id}", "entities/{entity}")
        .replace("{run}", run.get("id").asText())
        .replace("{otherId}", run.get("id").asText())
        .replace("{bundle}", run.get("bundleId").asText())
        .replace("{entity}", run.get("entityId").asText())
        .replace("assets/{name}", "assets/riserva.css")
        .replace("{name}", user)
        .replace("{role}", "auditor")
        .replace("{section}", "summary");
  }

  private static String path(HasAnnotations<?> element) {
    return element
        .tryGetAnnotationOfType("jakarta.ws.rs.Path")
        .map(path -> "/" + path.get("value").orElseThrow().toString().replaceAll(":[^}]*", ""))
        .orElse("");
  }
}
