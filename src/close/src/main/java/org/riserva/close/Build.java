package org.riserva.close;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.Bundle;
import org.riserva.engine.run.Engine;
import org.riserva.evidence.Sha256;

/**
 * Names the code that turns a bundle into figures. A version alone would pass two builds between
 * releases for one, so a hash of the code goes with it. The dates of the files play no part.
 */
public final class Build {
  private static final String OWN_FILES = "org/";

  private static @Nullable String hash;

  private Build() {}

  /** SHA-256 over the three modules, and the libraries that read, compute and write numbers. */
  static synchronized String hash() {
    if (hash == null) {
      StringBuilder listing = new StringBuilder();
      try {
        for (Class<?> module : List.of(Engine.class, Bundle.class, Close.class)) {
          listing.append(contents(source(module)));
        }
        for (Class<?> library :
            List.of(FastMath.class, MaxEval.class, CsvReader.class, JsonFactory.class)) {
          listing.append(Sha256.of(source(library)));
        }
      } catch (IOException e) {
        throw new IllegalStateException("The engine's own files cannot be read", e);
      }
      hash = Sha256.of(listing.toString().getBytes(UTF_8));
    }
    return hash;
  }

  /** The jar, or the folder of classes, from which a class was loaded. */
  public static Path source(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("The engine's own files cannot be found", e);
    }
  }

  /** Each file's hash by its name, which is the same for a jar and for the classes in it. */
  private static SortedMap<String, String> contents(Path code) throws IOException {
    SortedMap<String, String> hashes = new TreeMap<>();
    if (Files.isDirectory(code)) {
      try (Stream<Path> tree = Files.walk(code.resolve(OWN_FILES))) {
        for (Path file : tree.filter(Files::isRegularFile).toList()) {
          String name = code.relativize(file).toString().replace('\\', '/');
          hashes.put(name, Sha256.of(Files.readAllBytes(file)));
        }
      }
      return hashes;
    }
    try (ZipFile jar = new ZipFile(code.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(OWN_FILES)) {
          try (InputStream in = jar.getInputStream(entry)) {
            hashes.put(entry.getName(), Sha256.of(in.readAllBytes()));
          }
        }
      }
    }
    return hashes;
  }
}
