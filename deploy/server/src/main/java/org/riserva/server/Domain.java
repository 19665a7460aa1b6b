package org.riserva.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2.Driver;

/**
 * The Payara domain in {@code RISERVA_HOME/domain}.
 *
 * <p>It holds nothing worth keeping but logs, and is generated again at each start. So a changed
 * port or an upgrade needs no migration, and an older application never wakes up on a newer
 * archive.
 *
 * @param folder the domain's own folder, without symbolic links
 */
record Domain(Path folder) {
  static final String NAME = "domain";

  /** The server's {@code java.io.tmpdir}: private like the domain, and emptied with it. */
  static final String TEMPORARY = "tmp";

  private static final String LOG_HANDLER = "com.sun.enterprise.server.logging.GFFileHandler";

  Path log() {
    return folder.resolve("logs/server.log");
  }

  /** The password of Payara's own administrator, in the form that {@code asadmin} reads. */
  Path passwordFile() {
    return config("asadmin-password");
  }

  /** Says which build of the application the running server has. */
  Path deploymentRecord() {
    return config("riserva-deployed");
  }

  /** The address that the domain was generated for, whatever the environment says now. */
  URI address() throws IOException {
    return URI.create(Files.readString(config("riserva-address")));
  }

  /** The domain's server, if it is alive. After a crash the recorded id may be someone else's. */
  Optional<ProcessHandle> process() throws IOException {
    try {
      String id = Files.readString(config("pid")).strip();
      return id.matches("[0-9]{1,18}")
          ? ProcessHandle.of(Long.parseLong(id)).filter(this::runsIn)
          : Optional.empty();
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  boolean runsIn(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("=" + folder + "/logs/jvm-error");
  }

  void generate(Path payara, ServerSettings settings) throws IOException {
    clear(payara);
    for (String name : List.of("config", "logs", "docroot", "lib/databases", TEMPORARY)) {
      Files.createDirectories(folder.resolve(name));
    }
    // The domain's libraries come before Payara's own, older H2 on the class path.
    Files.copy(h2(), folder.resolve("lib/h2.jar"));
    Path stock = payara.resolve("glassfish/domains/domain1/config");
    for (Path file : list(stock)) {
      Files.write(config(file.getFileName().toString()), Files.readAllBytes(file));
    }
    // Mail and the database are trusted as the JDK trusts them, not by Payara's ageing list.
    Path authorities = Path.of(System.getProperty("java.home"), "lib/security/cacerts");
    if (Files.isReadable(authorities)) {
      Files.write(config("cacerts.p12"), Files.readAllBytes(authorities));
    }
    DomainXml.generate(stock.resolve("domain.xml"), config("domain.xml"), settings);
    Files.writeString(
        config("logging.properties"),
        Files.readString(stock.resolve("logging.properties"))
            .replace(LOG_HANDLER + ".maxHistoryFiles=0", LOG_HANDLER + ".maxHistoryFiles=50"));
    String password = Secrets.newPassword();
    Secrets.write(passwordFile(), "AS_ADMIN_PASSWORD=" + password + "\n");
    Secrets.write(config("admin-keyfile"), "admin;" + realmHash(password) + ";asadmin\n");
    Files.writeString(config("riserva-address"), settings.address().toString());
    Files.writeString(config("riserva-payara"), payara.toString());
  }

  /** Keeps the logs, and the cache of Payara's modules while it still points at them. */
  private void clear(Path payara) throws IOException {
    Path previous = config("riserva-payara");
    boolean samePayara =
        Files.exists(previous) && Files.readString(previous).equals(payara.toString());
    for (Path entry : list(Secrets.createFolder(folder))) {
      if (!entry.endsWith("logs") && !(samePayara && entry.endsWith("osgi-cache"))) {
        try (Stream<Path> tree = Files.walk(entry)) {
          for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private static Path h2() throws IOException {
    try {
      return Path.of(Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("The embedded database's jar cannot be found", e);
    }
  }

  private Path config(String name) {
    return folder.resolve("config").resolve(name);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  /**
   * The file realm's form of a password: 100 rounds of SHA-256 over it and an 8-byte salt, then the
   * salt. Writing it here means that the domain never runs without a password, even for a moment.
   */
  private static String realmHash(String password) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      byte[] salt = Arrays.copyOf(Secrets.newPassword().getBytes(UTF_8), 8);
      sha.update(password.getBytes(UTF_8));
      byte[] hash = sha.digest(salt);
      for (int round = 2; round <= 100; round++) {
        hash = sha.digest(hash);
      }
      byte[] stored = Arrays.copyOf(hash, hash.length + salt.length);
      System.arraycopy(salt, 0, stored, hash.length, salt.length);
      return "{SSHA256}" + Base64.getEncoder().encodeToString(stored);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
