package org.riserva.ear.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.riserva.close.Build;

/**
 * What a build shows to programs, as lines of text. Each build is asked in a JVM of its own, by the
 * same code, so there is no stored list that could be edited until it passes.
 *
 * @param offers what a program may use, and a later build must keep
 * @param demands what a program must supply, as "offer: demand". A later build may add none to an
 *     offer that was released.
 */
record Surface(SortedSet<String> offers, SortedSet<String> demands) {
  static final ObjectMapper JSON = new ObjectMapper();

  /** Asks a build, which values the examples of another into the folder. */
  static Surface of(Checkout build, Checkout examples, Path folder)
      throws IOException, InterruptedException {
    Path log = Files.createDirectories(folder).resolve("log");
    String classPath =
        Stream.concat(Stream.of(Build.source(Surface.class)), build.classPath().stream())
            .map(Path::toString)
            .collect(joining(File.pathSeparator));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Driserva.home=" + folder.resolve("home"),
                "-cp",
                classPath,
                Surface.class.getName(),
                examples.root().toString(),
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (process.waitFor() != 0) {
      throw new AssertionError(build + " failed: " + Files.readString(log, UTF_8));
    }
    return JSON.readValue(folder.resolve("surface.json").toFile(), Surface.class);
  }

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[1]);
    Surface surface = new Surface(new TreeSet<>(), new TreeSet<>());
    CommandSurface.addTo(surface);
    RouteSurface.addTo(surface);
    new ResultSurface(surface, Path.of(arguments[0]), folder).add();
    JSON.writeValue(folder.resolve("surface.json").toFile(), surface);
  }

  /** What a program written against this surface would miss in a later one. */
  List<String> brokenBy(Surface later, String kind) {
    List<String> broken = new ArrayList<>();
    for (String offer : offers) {
      if (offer.startsWith(kind)) {
        if (!later.offers.contains(offer)) {
          broken.add("gone or changed: " + offer);
        }
        later.demands.subSet(offer + ": ", offer + ":!").stream()
            .filter(demand -> !demands.contains(demand))
            .forEach(demand -> broken.add("newly required: " + demand));
      }
    }
    return broken;
  }

  /** Offers each key of a JSON value, at any depth. */
  void offerKeys(String path, JsonNode value) {
    if (value.isArray()) {
      value.forEach(entry -> offerKeys(path + "[]", entry));
    }
    for (var key : value.properties()) {
      offers.add(path + "." + key.getKey());
      offerKeys(path + "." + key.getKey(), key.getValue());
    }
  }
}
