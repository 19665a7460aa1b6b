package org.riserva.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;

/** The public half of an Ed25519 key: enough to check a signature and to say whose it is. */
public record Signer(PublicKey key) {
  static final String ALGORITHM = "Ed25519";
  private static final int MAX_PEM_BYTES = 1 << 16;

  /** Reads a PEM file, such as a pack's {@code signer.pem}. */
  public static Signer read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(new String(in.readNBytes(MAX_PEM_BYTES), ISO_8859_1));
    }
  }

  public static Signer parse(String pem) throws IOException {
    try {
      X509EncodedKeySpec spec = new X509EncodedKeySpec(Pem.decode(Pem.PUBLIC, pem));
      return new Signer(KeyFactory.getInstance(ALGORITHM).generatePublic(spec));
    } catch (GeneralSecurityException e) {
      throw new IOException("not an Ed25519 public key in PEM form", e);
    }
  }

  public String pem() {
    return Pem.encode(Pem.PUBLIC, key.getEncoded());
  }

  /** The SHA-256 of the key's DER form, as {@code openssl pkey -pubin -outform DER} writes it. */
  public String fingerprint() {
    return Sha256.of(key.getEncoded());
  }

  /** Whether this key made the signature over the message. A malformed signature is not its. */
  public boolean signed(byte[] message, byte[] signature) {
    try {
      Signature check = Signature.getInstance(ALGORITHM);
      check.initVerify(key);
      check.update(message);
      // Some JDKs ignore bytes beyond the 64 of a signature.
      return signature.length == 64 && check.verify(signature);
    } catch (GeneralSecurityException e) {
      return false;
    }
  }
}
