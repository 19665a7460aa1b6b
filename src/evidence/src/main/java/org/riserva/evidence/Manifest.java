package org.riserva.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The hash of each entry of a pack, by name. Its text is what {@code sha256sum --check} reads, with
 * the format's version in a leading comment.
 */
record Manifest(SortedMap<String, String> hashes) {
  private static final int FORMAT = 1;
  private static final String HEADER = "# Riserva evidence manifest, format ";
  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  (.+)", Pattern.DOTALL);

  Manifest {
    hashes = Collections.unmodifiableSortedMap(new TreeMap<>(hashes));
  }

  static Manifest parse(byte[] bytes) throws IOException {
    List<String> lines = new String(bytes, UTF_8).lines().toList();
    if (lines.isEmpty() || !lines.get(0).startsWith(HEADER)) {
      throw new IOException("is not a Riserva manifest");
    }
    if (!lines.get(0).equals(HEADER + FORMAT)) {
      throw new IOException("is not in format " + FORMAT + "; it needs a later release of Riserva");
    }
    SortedMap<String, String> hashes = new TreeMap<>();
    for (int i = 1; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (!line.matches()
          || !isEntryName(line.group(2))
          || hashes.put(line.group(2), line.group(1)) != null) {
        throw new IOException("line " + (i + 1) + " is damaged");
      }
    }
    return new Manifest(hashes);
  }

  /** Whether a name fits on a manifest's line and stays inside the folder it is unpacked to. */
  static boolean isEntryName(String name) {
    if (name.chars().anyMatch(c -> c == '\\' || Character.isISOControl(c))) {
      return false;
    }
    return List.of(name.split("/", -1)).stream()
        .noneMatch(part -> part.isEmpty() || part.equals(".") || part.equals(".."));
  }

  byte[] bytes() {
    StringBuilder text = new StringBuilder(HEADER + FORMAT + "\n");
    hashes.forEach((name, hash) -> text.append(hash).append("  ").append(name).append('\n'));
    return text.toString().getBytes(UTF_8);
  }
}
