package org.riserva.archive.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import org.riserva.archive.Archive;
import org.riserva.archive.ledger.LedgerEntry;
import org.riserva.evidence.Signer;
import org.riserva.evidence.SigningKey;

/**
 * The signed head of the ledger. Whoever can write to the database can also rebuild the chain, so
 * only a copy of this that is kept elsewhere shows that they have not.
 *
 * @param entries how many entries the ledger had
 * @param hash the last of their hashes, which depends on all the others
 * @param publicKey the Ed25519 key that signed, in PEM form
 * @param signature in Base64, over the four parts before the key, each ended by a line feed
 */
public record Checkpoint(
    String format, long entries, String hash, String signedAt, String publicKey, String signature) {
  private static final String FORMAT = "riserva-checkpoint/1";
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

  /** Signs the ledger as it stands. */
  public static Checkpoint of(Archive archive, SigningKey key) {
    Optional<LedgerEntry> head = archive.read(transaction -> transaction.ledger().latest());
    long entries = head.map(LedgerEntry::number).orElse(0L);
    String hash = head.map(LedgerEntry::hash).orElse(LedgerEntry.ORIGIN);
    String now = archive.now().toString();
    String signature = Base64.getEncoder().encodeToString(key.sign(message(entries, hash, now)));
    return new Checkpoint(FORMAT, entries, hash, now, key.signer().pem(), signature);
  }

  /** Reads a checkpoint without checking its signature. */
  public static Checkpoint parse(String json) throws IOException {
    Checkpoint checkpoint;
    try {
      checkpoint = JSON.readValue(json, Checkpoint.class);
    } catch (JsonProcessingException e) {
      throw new IOException("This is not a ledger checkpoint", e);
    }
    if (checkpoint == null || !checkpoint.format.equals(FORMAT)) {
      throw new IOException("This is not a ledger checkpoint of the format " + FORMAT);
    }
    return checkpoint;
  }

  public String toJson() {
    return JSON.valueToTree(this).toPrettyString() + "\n";
  }

  /** The key that the checkpoint carries, if that key signed it as it stands. */
  public Optional<Signer> signer() {
    try {
      byte[] bytes = Base64.getDecoder().decode(signature);
      return Optional.of(Signer.parse(publicKey))
          .filter(key -> key.signed(message(entries, hash, signedAt), bytes));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static byte[] message(long entries, String hash, String signedAt) {
    return (FORMAT + "\n" + entries + "\n" + hash + "\n" + signedAt + "\n").getBytes(UTF_8);
  }
}
