package org.riserva.archive;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import org.riserva.archive.engine.EngineRepository;
import org.riserva.archive.entity.EntityRepository;
import org.riserva.archive.file.FileRepository;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.notice.Outbox;
import org.riserva.archive.people.AccountRepository;
import org.riserva.archive.run.BundleRepository;
import org.riserva.archive.run.RunRepository;

/** The repositories of one transaction, and the moment at which it happens. */
public final class Transaction {
  private final EntityManager manager;
  private final Instant now;

  Transaction(EntityManager manager, Instant now) {
    this.manager = manager;
    this.now = now;
  }

  public Instant now() {
    return now;
  }

  public EntityRepository entities() {
    return new EntityRepository(manager, now);
  }

  public AccountRepository accounts() {
    return new AccountRepository(manager, now);
  }

  public BundleRepository bundles() {
    return new BundleRepository(manager, now);
  }

  public RunRepository runs() {
    return new RunRepository(manager, now);
  }

  public EngineRepository engines() {
    return new EngineRepository(manager, now);
  }

  public FileRepository files() {
    return new FileRepository(manager);
  }

  public Ledger ledger() {
    return new Ledger(manager, now);
  }

  public Outbox outbox() {
    return new Outbox(manager, now);
  }
}
