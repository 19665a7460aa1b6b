package org.riserva.archive.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.riserva.evidence.Sha256;

/** One link of the chain. */
@Entity
@Immutable
public class LedgerEntry {
  /** Stands for the hash before the first entry. */
  public static final String ORIGIN = "0".repeat(64);

  private static final ObjectMapper JSON = new ObjectMapper();

  @Id private long id;
  private Instant recordedAt;
  private String actor;
  private String action;

  @Column(name = "insurer_id")
  private @Nullable Long entityId;

  private String subject;
  private String details;
  private String hash;

  protected LedgerEntry() {}

  LedgerEntry(
      @Nullable LedgerEntry previous,
      Instant recordedAt,
      String actor,
      Action action,
      Recorded record,
      Facts facts) {
    this.id = previous == null ? 1 : previous.id + 1;
    this.recordedAt = recordedAt;
    this.actor = actor;
    this.action = action.name();
    this.entityId = record.entityId();
    this.subject = record.subject();
    this.details = JSON.valueToTree(facts.values()).toString();
    this.hash = hashAfter(previous == null ? ORIGIN : previous.hash);
  }

  /**
   * The hash that this entry must have after another: the SHA-256 of nine lines, joined by line
   * feeds. None can hold a line feed, so no two entries give the same text.
   */
  public final String hashAfter(String previousHash) {
    return Sha256.of(
        String.join(
                "\n",
                "riserva-ledger/1",
                previousHash,
                Long.toString(id),
                Long.toString(recordedAt.toEpochMilli()),
                actor,
                action,
                Objects.toString(entityId, ""),
                subject,
                details)
            .getBytes(UTF_8));
  }

  public long number() {
    return id;
  }

  public Instant recordedAt() {
    return recordedAt;
  }

  public String actor() {
    return actor;
  }

  public String action() {
    return action;
  }

  public @Nullable Long entityId() {
    return entityId;
  }

  public String subject() {
    return subject;
  }

  /** The subject's facts after the event. If they were damaged, the text is shown as it is. */
  public SortedMap<String, String> details() {
    var values = new TreeMap<String, String>();
    try {
      JSON.readTree(details)
          .properties()
          .forEach(p -> values.put(p.getKey(), p.getValue().asText()));
    } catch (JsonProcessingException e) {
      values.put("unreadable", details);
    }
    return values;
  }

  public String hash() {
    return hash;
  }
}
