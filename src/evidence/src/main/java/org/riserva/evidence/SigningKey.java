package org.riserva.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.List;

/**
 * An installation's Ed25519 key, in {@code keys/signing.key} under its home folder.
 *
 * <p>The public half of every key ever used stays beside it as {@code FINGERPRINT.pem}, since packs
 * and checkpoints outlive a change of key.
 */
public final class SigningKey {
  private static final String FOLDER = "keys";
  private static final String FILE = "signing.key";

  private final PrivateKey key;
  private final Signer signer;
  private final Path folder;

  private SigningKey(PrivateKey key, Signer signer, Path folder) {
    this.key = key;
    this.signer = signer;
    this.folder = folder;
  }

  /** Reads the key, making it on first use, readable by its owner alone. */
  public static SigningKey open(Path home) throws IOException {
    return open(home, false);
  }

  /** Replaces the key with a new one. What the old key signed still verifies. */
  public static SigningKey rotate(Path home) throws IOException {
    return open(home, true);
  }

  /** The lock keeps two processes from each making a first key; the monitor, two threads. */
  private static synchronized SigningKey open(Path home, boolean replace) throws IOException {
    Path folder = Files.createDirectories(home.resolve(FOLDER));
    Path file = folder.resolve(FILE);
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (replace || !Files.exists(file)) {
        generate(file);
      }
      SigningKey opened = read(file, folder);
      if (!Files.exists(opened.publicKeyFile())) {
        store(opened.publicKeyFile(), opened.signer.pem());
      }
      return opened;
    }
  }

  private static void generate(Path file) throws IOException {
    try {
      KeyPair pair = KeyPairGenerator.getInstance(Signer.ALGORITHM).generateKeyPair();
      String secret = Pem.encode(Pem.PRIVATE, pair.getPrivate().getEncoded());
      store(file, secret + new Signer(pair.getPublic()).pem());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JDK cannot make an Ed25519 key", e);
    }
  }

  /** A temporary file is its owner's alone from the start, and keeps that when it is renamed. */
  private static void store(Path file, String text) throws IOException {
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".key", ".tmp");
    try {
      Files.writeString(draft, text, ISO_8859_1, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static SigningKey read(Path file, Path folder) throws IOException {
    String pem = Files.readString(file, ISO_8859_1);
    String damaged = "The signing key " + file + " is damaged; restore it, or rotate the key";
    SigningKey opened;
    try {
      PKCS8EncodedKeySpec spec = new PKCS8EncodedKeySpec(Pem.decode(Pem.PRIVATE, pem));
      PrivateKey key = KeyFactory.getInstance(Signer.ALGORITHM).generatePrivate(spec);
      opened = new SigningKey(key, Signer.parse(pem), folder);
    } catch (GeneralSecurityException | IOException e) {
      throw new IOException(damaged, e);
    }
    // Halves that do not match would sign packs that nobody can verify.
    byte[] probe = new byte[0];
    if (!opened.signer.signed(probe, opened.sign(probe))) {
      throw new IOException(damaged);
    }
    return opened;
  }

  public Signer signer() {
    return signer;
  }

  /** This key and those that it replaced, for checking what the installation signed in the past. */
  public List<Signer> signers() throws IOException {
    return signersIn(folder);
  }

  /** The same for a home folder, without making a key in one that has none. */
  public static List<Signer> signers(Path home) throws IOException {
    Path folder = home.resolve(FOLDER);
    return Files.isDirectory(folder) ? signersIn(folder) : List.of();
  }

  private static List<Signer> signersIn(Path folder) throws IOException {
    List<Signer> signers = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.pem")) {
      for (Path file : files) {
        signers.add(Signer.read(file));
      }
    }
    return signers;
  }

  /** The file to hand to auditors, by another way than the packs that it is to vouch for. */
  public Path publicKeyFile() {
    return folder.resolve(signer.fingerprint() + ".pem");
  }

  /**
   * Makes the 64-byte signature of a message. One key signs several kinds of message, so each must
   * begin by naming its kind, as a manifest does.
   */
  public byte[] sign(byte[] message) {
    try {
      Signature signature = Signature.getInstance(Signer.ALGORITHM);
      signature.initSign(key);
      signature.update(message);
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JDK cannot sign with Ed25519", e);
    }
  }
}
