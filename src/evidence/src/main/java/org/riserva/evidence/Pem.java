package org.riserva.evidence;

import java.security.spec.InvalidKeySpecException;
import java.util.Base64;

/**
 * The text form of keys that OpenSSL reads (RFC 7468). Java 17 has no reader for it, and Bouncy
 * Castle is a large library to add for two labels.
 */
final class Pem {
  static final String PUBLIC = "PUBLIC KEY";
  static final String PRIVATE = "PRIVATE KEY";

  private Pem() {}

  static String encode(String label, byte[] der) {
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    return boundary("BEGIN", label) + "\n" + body + "\n" + boundary("END", label) + "\n";
  }

  /** Reads the first block with the label. */
  static byte[] decode(String label, String text) throws InvalidKeySpecException {
    String begin = boundary("BEGIN", label);
    int from = text.indexOf(begin);
    int to = text.indexOf(boundary("END", label));
    if (from < 0 || to < from + begin.length()) {
      throw new InvalidKeySpecException("No " + label + " block");
    }
    try {
      return Base64.getMimeDecoder().decode(text.substring(from + begin.length(), to));
    } catch (IllegalArgumentException e) {
      throw new InvalidKeySpecException("Damaged " + label + " block", e);
    }
  }

  private static String boundary(String side, String label) {
    return "-----" + side + " " + label + "-----";
  }
}
