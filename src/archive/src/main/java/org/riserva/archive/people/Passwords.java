package org.riserva.archive.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Salted PBKDF2-HMAC-SHA256 hashes. Each names its rounds, so that their number can be raised. */
public final class Passwords {
  /** What OWASP's Password Storage Cheat Sheet asks of this algorithm. */
  public static final int ROUNDS = 600_000;

  private static final String ALGORITHM = "PBKDF2WithHmacSHA256";
  private static final int GENERATED_BYTES = 15;
  private static final int SALT_BYTES = 16;
  private static final int HASH_BITS = 256;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final int rounds;

  public Passwords(int rounds) {
    this.rounds = rounds;
  }

  /** Random text that is safe in a URL and a header. */
  public static String randomSecret(int bytes) {
    byte[] secret = new byte[bytes];
    RANDOM.nextBytes(secret);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
  }

  /** A password for a user who has not chosen one. */
  public static String generate() {
    return randomSecret(GENERATED_BYTES);
  }

  public String hash(String password) {
    return hash(password, rounds, randomSecret(SALT_BYTES));
  }

  public boolean matches(String password, String stored) {
    String[] parts = stored.split(":", -1);
    String offered = hash(password, Integer.parseInt(parts[1]), parts[2]);
    return MessageDigest.isEqual(offered.getBytes(UTF_8), stored.getBytes(UTF_8));
  }

  public static String hash(String password, int rounds, String salt) {
    try {
      var spec = new PBEKeySpec(password.toCharArray(), salt.getBytes(UTF_8), rounds, HASH_BITS);
      byte[] hash = SecretKeyFactory.getInstance(ALGORITHM).generateSecret(spec).getEncoded();
      return ALGORITHM + ":" + rounds + ":" + salt + ":" + HexFormat.of().formatHex(hash);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JDK has no " + ALGORITHM, e);
    }
  }
}
