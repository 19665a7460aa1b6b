package org.riserva.close.replay;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.riserva.evidence.Entries;

/** Sets each figure of one results.json against the same figure of another. */
final class ResultsDifferences {
  /** Keys that describe the file or a figure in words, which another engine may put otherwise. */
  private static final Set<String> NO_FIGURES =
      Set.of(
          "format",
          "engineVersion",
          "notComputed",
          "notes",
          "meaning",
          "article",
          "mark",
          "reason",
          "title",
          "label",
          "rule");

  /** Keeps every digit that was written. */
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private static final JsonNode NOTHING = MissingNode.getInstance();

  private final Strictness strictness;
  private final Findings findings = new Findings();

  private ResultsDifferences(Strictness strictness) {
    this.strictness = strictness;
  }

  static Findings between(Path recorded, Path recomputed, Strictness strictness)
      throws IOException {
    ResultsDifferences found = new ResultsDifferences(strictness);
    JsonNode before = read(recorded);
    JsonNode after = read(recomputed);
    // With nothing recorded, every figure would pass as an addition.
    if (before.path("reserves").isEmpty()) {
      found.add("the whole file", "no results of a run", "results", 0);
    } else {
      found.compare("", before, after, strictness == Strictness.SAME_ENGINE);
    }
    return found.findings;
  }

  private static JsonNode read(Path file) throws IOException {
    try {
      return JSON.readTree(file.toFile());
    } catch (JacksonException e) {
      return NOTHING;
    }
  }

  /** What was not recorded is a difference only where additions count. */
  private void compare(String path, JsonNode before, JsonNode after, boolean additionsCount) {
    if (!additionsCount && (before.isMissingNode() || before.isNull())) {
      return;
    }
    JsonNode shape = before.isMissingNode() ? after : before;
    if (shape.isObject() && !shape.isEmpty()) {
      Set<String> keys = new LinkedHashSet<>();
      before.fieldNames().forEachRemaining(keys::add);
      after.fieldNames().forEachRemaining(keys::add);
      if (strictness == Strictness.ANOTHER_ENGINE) {
        keys.removeAll(NO_FIGURES);
      }
      for (String key : keys) {
        String figure = path.isEmpty() ? key : path + "." + key;
        compare(figure, before.path(key), after.path(key), additionsCount);
      }
    } else if (shape.isArray()) {
      compareLists(path, before, after, additionsCount);
    } else if (!shape.isObject() && !before.equals(after)) {
      compareValues(path, before, after);
    }
  }

  private void compareLists(String path, JsonNode before, JsonNode after, boolean additionsCount) {
    ListEntries entries = ListEntries.of(before.isArray() ? before : after);
    Map<String, JsonNode> recorded = entries.byName(before);
    Map<String, JsonNode> recomputed = entries.byName(after.isArray() ? after : NOTHING);
    recorded.forEach(
        (name, entry) ->
            compare(
                path + "[" + name + "]",
                entry,
                recomputed.getOrDefault(name, NOTHING),
                additionsCount));
    recomputed.keySet().removeAll(recorded.keySet());
    recomputed.forEach(
        (name, entry) ->
            compare(path + "[" + name + "]", NOTHING, entry, additionsCount || entries.isSeries()));
  }

  private void compareValues(String path, JsonNode before, JsonNode after) {
    double recorded = before.isNumber() ? before.asDouble() : 0;
    double recomputed = after.isNumber() ? after.asDouble() : 0;
    if (!(before.isNumber()
        && after.isNumber()
        && strictness.acceptsTotals(recorded, recomputed))) {
      add(path, text(before), text(after), Math.abs(recorded - recomputed));
    }
  }

  private static String text(JsonNode value) {
    if (value.isMissingNode()) {
      return Difference.ABSENT;
    }
    return value.isContainerNode() ? "several figures" : value.asText();
  }

  private void add(String figure, String recorded, String recomputed, double size) {
    findings.add(new Difference(Entries.RESULTS, "", figure, recorded, recomputed, size));
  }
}
