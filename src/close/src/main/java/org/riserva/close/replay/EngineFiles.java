package org.riserva.close.replay;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.riserva.close.BadInputException;
import org.riserva.close.Build;
import org.riserva.close.Close;

/** The jars that one release needs in order to turn a bundle into figures. */
public record EngineFiles(List<Path> jars) {
  /** Where a release and a built checkout have the command line, whose manifest lists its jars. */
  private static final List<String> COMMAND_LINES =
      List.of("cli/riserva-cli.jar", "src/cli/target/riserva-cli.jar");

  /** The archive's, the server's and the PDF's. Any other library is taken, to be safe. */
  private static final Pattern UNNEEDED =
      Pattern.compile(
          "(riserva-(archive|server)|hibernate|byte-buddy|antlr4|jandex|flyway|postgresql|h2|quartz"
              + "|HikariCP|jaxb|picocli|jasperreports|openpdf|ph-fonts|commons-collections4)-.*");

  private static final Pattern JAR = Pattern.compile("\\w[\\w.+-]*\\.jar");
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  public EngineFiles {
    jars =
        jars.stream()
            .filter(jar -> !UNNEEDED.matcher(name(jar)).matches())
            .sorted(Comparator.comparing(EngineFiles::name))
            .toList();
  }

  /**
   * Finds them in an unpacked release, a built checkout, or a folder of an engine's jars.
   *
   * @throws BadInputException if the folder is none of these
   */
  public static EngineFiles in(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder,
          Files.exists(folder) ? "is a file; unpack it, and name the folder" : "does not exist");
    }
    for (String place : COMMAND_LINES) {
      if (Files.isRegularFile(folder.resolve(place))) {
        return listedBy(folder.resolve(place));
      }
    }
    EngineFiles loose;
    try (Stream<Path> files = Files.list(folder)) {
      loose = new EngineFiles(files.filter(file -> JAR.matcher(name(file)).matches()).toList());
    }
    long engines = loose.jars.stream().filter(jar -> name(jar).startsWith("riserva-close")).count();
    if (engines != 1) {
      throw new BadInputException(
          folder,
          Files.exists(folder.resolve("pom.xml"))
              ? "is a checkout that is not built; run ./riserva --version in it first"
              : "is not an unpacked release, a built checkout or one exported engine");
    }
    return loose;
  }

  /** Those of this program, which lie side by side wherever it is installed or deployed. */
  public static EngineFiles running() throws IOException {
    return in(requireNonNull(Build.source(Close.class).getParent()));
  }

  /** Takes the jars out of what {@link #zip} wrote. */
  public static EngineFiles unzip(Path file, Path folder) throws IOException {
    Files.createDirectories(folder);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!JAR.matcher(entry.getName()).matches()) {
          throw new IOException("An engine holds nothing but jars, and this has " + entry);
        }
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, folder.resolve(entry.getName()));
        }
      }
    }
    return in(folder);
  }

  /** Writes one zip, whose bytes depend on the jars alone. */
  public Path zip(Path file) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Path jar : jars) {
        ZipEntry entry = new ZipEntry(name(jar));
        entry.setTimeLocal(NO_DATE);
        zip.putNextEntry(entry);
        Files.copy(jar, zip);
      }
    }
    return file;
  }

  /** The folder beside it may also hold what earlier builds left. */
  private static EngineFiles listedBy(Path commandLine) throws IOException {
    String classPath;
    try (JarFile jar = new JarFile(commandLine.toFile())) {
      Manifest manifest = jar.getManifest();
      classPath =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    } catch (ZipException e) {
      throw new BadInputException(commandLine, "is damaged");
    }
    if (classPath == null) {
      throw new BadInputException(commandLine, "names no libraries");
    }
    EngineFiles files =
        new EngineFiles(Stream.of(classPath.split(" +")).map(commandLine::resolveSibling).toList());
    for (Path jar : files.jars) {
      if (!Files.isRegularFile(jar)) {
        throw new BadInputException(jar, "is missing from the release");
      }
    }
    return files;
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
