package org.riserva.archive;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import org.riserva.archive.engine.EngineRepository;
import org.riserva.archive.file.FileRepository;
import org.riserva.archive.insurer.InsurerRepository;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.notice.Outbox;
import org.riserva.archive.people.AccountRepository;
import org.riserva.archive.run.RunRepository;
import org.riserva.archive.run.SubmissionRepository;

/** The repositories of one transaction, and the moment at which it happens. */
public final class Transaction {
  private final EntityManager entities;
  private final Instant now;

  Transaction(EntityManager entities, Instant now) {
    this.entities = entities;
    this.now = now;
  }

  public Instant now() {
    return now;
  }

  public InsurerRepository insurers() {
    return new InsurerRepository(entities, now);
  }

  public AccountRepository accounts() {
    return new AccountRepository(entities, now);
  }

  public SubmissionRepository submissions() {
    return new SubmissionRepository(entities, now);
  }

  public RunRepository runs() {
    return new RunRepository(entities, now);
  }

  public EngineRepository engines() {
    return new EngineRepository(entities, now);
  }

  public FileRepository files() {
    return new FileRepository(entities);
  }

  public Ledger ledger() {
    return new Ledger(entities, now);
  }

  public Outbox outbox() {
    return new Outbox(entities, now);
  }
}
