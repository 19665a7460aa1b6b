package org.riserva.archive.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.file.Content;
import org.riserva.archive.ledger.Facts;
import org.riserva.archive.ledger.Recorded;
import org.riserva.evidence.EngineId;
import org.riserva.evidence.Signer;
import org.riserva.evidence.SigningKey;

/**
 * One release's engine. It is code, and whoever can write to the database or to a backup must not
 * be able to make the server run any. So it carries a signature by a key that is in neither.
 */
@Entity
public class KeptEngine implements Recorded {
  /** Its one stored file, a zip of jars. */
  public static final String FILE = "engine.zip";

  @Id private long id;
  private String version;
  private @Nullable String build;
  private Instant keptAt;
  private String signature;

  protected KeptEngine() {}

  KeptEngine(long id, EngineId engine, Instant keptAt) {
    this.id = id;
    this.version = engine.version();
    this.build = engine.build();
    this.keptAt = keptAt;
    this.signature = "";
  }

  public long id() {
    return id;
  }

  public EngineId engine() {
    return new EngineId(version, build);
  }

  public Instant keptAt() {
    return keptAt;
  }

  /** Vouches that these bytes are this engine, and may be run. */
  public void sign(Content jars, SigningKey key) {
    signature = Base64.getEncoder().encodeToString(key.sign(statement(jars)));
  }

  /** Whether one of the keys has vouched for these bytes. */
  public boolean isSigned(Content jars, List<Signer> signers) {
    try {
      byte[] signed = Base64.getDecoder().decode(signature);
      return signers.stream().anyMatch(signer -> signer.signed(statement(jars), signed));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private byte[] statement(Content jars) {
    return ("# Riserva engine, format 1\n" + jars.sha256() + "\n" + build + "\n" + version + "\n")
        .getBytes(UTF_8);
  }

  @Override
  public String subject() {
    return "engine " + id;
  }

  @Override
  public @Nullable Long entityId() {
    return null;
  }

  @Override
  public Facts facts() {
    return new Facts().with("version", version).with("build", build).with("signature", signature);
  }
}
