package org.riserva.bundle.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;

/** The files of a folder, of a zip, or one file alone. Closing it releases them all. */
public final class BundleFiles implements AutoCloseable {
  /** What operating systems and spreadsheets leave beside the user's files. */
  private static final Pattern LITTER =
      Pattern.compile("(?i)(^|/)(\\.|~\\$|__MACOSX/|Thumbs\\.db$|desktop\\.ini$)");

  /** How an .xls file starts, and also an .xlsx file that is protected by a password. */
  private static final byte[] COMPOUND_FILE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");

  private final List<BundleFile> files = new ArrayList<>();
  private final List<Path> copies = new ArrayList<>();
  private @Nullable Zip zip;

  private BundleFiles() {}

  /**
   * Lists the files. A zip and a workbook are told apart by content, since an upload has no name.
   *
   * @throws BadInput if the path cannot be read or is past a limit
   */
  public static BundleFiles open(Path path) {
    BundleFiles opened = new BundleFiles();
    try {
      opened.list(path);
      opened.files.sort(Comparator.comparing(BundleFile::label));
      return opened;
    } catch (IOException e) {
      opened.close();
      throw BundleFile.unreadable(path.toString(), e);
    } catch (BadInput e) {
      opened.close();
      throw e;
    }
  }

  /** In the order of their names. */
  public List<BundleFile> files() {
    return List.copyOf(files);
  }

  private void list(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      listFolder(path);
      return;
    }
    String name = String.valueOf(path.getFileName());
    if (Arrays.equals(start(path), COMPOUND_FILE)) {
      throw new BadInput(Place.of(name), ForeignFormat.XLS.advice() + ", without a password");
    }
    if (!startsLikeZip(path) && !name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
      add(name, Files.size(path), new OnDisk(path));
      return;
    }
    Zip packed = new Zip(name, path);
    zip = packed;
    packed.refuseForeignFormat(name);
    if (packed.entries().containsKey("[Content_Types].xml")) {
      boolean named = name.toLowerCase(Locale.ROOT).matches(".*\\.xls[xm]");
      add(named ? name : "bundle.xlsx", Files.size(path), new OnDisk(path));
      return;
    }
    withoutTopFolder(packed.entries())
        .forEach((label, entry) -> add(label, entry.getSize(), new Packed(packed, entry)));
  }

  private void listFolder(Path folder) throws IOException {
    Map<String, Path> found = new TreeMap<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            boolean litter = LITTER.matcher(label(inner) + "/").find();
            return litter ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther() && !LITTER.matcher(label(file)).find()) {
              found.put(label(file), file);
              Limits.FILES.check(found.size(), folder.toString(), 0);
            }
            return FileVisitResult.CONTINUE;
          }

          private String label(Path file) {
            return folder.relativize(file).toString().replace('\\', '/');
          }
        });
    for (Map.Entry<String, Path> file : withoutTopFolder(found).entrySet()) {
      add(file.getKey(), Files.size(file.getValue()), new OnDisk(file.getValue()));
    }
  }

  /** Drops the litter, and the folders that hold everything else, as zipping a folder leaves. */
  private static <T> Map<String, T> withoutTopFolder(Map<String, T> all) {
    TreeMap<String, T> kept = new TreeMap<>(all);
    kept.keySet().removeIf(name -> LITTER.matcher(name).find());
    String first = kept.isEmpty() ? "" : kept.firstKey();
    String top = first.substring(0, first.indexOf('/') + 1);
    if (top.isEmpty() || top.equalsIgnoreCase("mortality/") || !kept.lastKey().startsWith(top)) {
      return kept;
    }
    Map<String, T> inside = new TreeMap<>();
    kept.forEach((name, file) -> inside.put(name.substring(top.length()), file));
    return withoutTopFolder(inside);
  }

  private static boolean startsLikeZip(Path path) throws IOException {
    byte[] start = start(path);
    return start.length > 2 && start[0] == 'P' && start[1] == 'K' && (start[2] & 0xFF) < ' ';
  }

  private static byte[] start(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(COMPOUND_FILE.length);
    }
  }

  private void add(String label, long size, BundleFile.Content content) {
    files.add(new BundleFile(Normalizer.normalize(label, Normalizer.Form.NFC), size, content));
  }

  @Override
  public void close() {
    try {
      for (BundleFile file : files) {
        file.close();
      }
      if (zip != null) {
        zip.close();
      }
      for (Path copy : copies) {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record OnDisk(Path onDisk) implements BundleFile.Content {
    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(onDisk);
    }
  }

  private final class Packed implements BundleFile.Content {
    private final Zip source;
    private final ZipEntry entry;

    Packed(Zip source, ZipEntry entry) {
      this.source = source;
      this.entry = entry;
    }

    @Override
    public InputStream open() throws IOException {
      return source.read(entry);
    }

    @Override
    public Path onDisk() throws IOException {
      Path copy = Files.createTempFile("riserva-", ".xlsx");
      copies.add(copy);
      try (InputStream in = open();
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return copy;
    }
  }
}
