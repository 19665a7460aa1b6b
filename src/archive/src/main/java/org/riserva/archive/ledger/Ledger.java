package org.riserva.archive.ledger;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.database.Selection;
import org.riserva.archive.database.Slice;
import org.riserva.archive.file.FileRepository;

/** Appends to the chain and reads it. An entry commits with its event or not at all. */
public final class Ledger {
  /** The actor of what no user did. The brackets keep it apart from every user's name. */
  public static final String SYSTEM = "(system)";

  /** The actor of what a command did straight in the database, without a login. */
  public static final String OPERATOR = "(operator)";

  private final EntityManager manager;
  private final Instant now;

  public Ledger(EntityManager manager, Instant now) {
    this.manager = manager;
    this.now = now;
  }

  /** Records an event, with its subject's facts and files as they now stand. */
  public LedgerEntry append(String actor, Action action, Recorded record) {
    var entry = new LedgerEntry(latest().orElse(null), now, actor, action, record, facts(record));
    manager.persist(entry);
    return entry;
  }

  /** What an entry about a record would hold now. */
  public Facts facts(Recorded record) {
    return record.facts().withFiles(new FileRepository(manager).of(record.subject()));
  }

  public Optional<LedgerEntry> latest() {
    return entries().newest();
  }

  /** The entries about one record, newest first. */
  public List<LedgerEntry> about(Recorded record) {
    return entries().where("e.subject = ?", record.subject()).all();
  }

  /** Entries of some entities, or all entries if given null; newest first. */
  public Slice<LedgerEntry> page(@Nullable Collection<Long> entityIds, int offset, int limit) {
    return entries().where("e.entityId in ?", entityIds).slice(offset, limit);
  }

  /** The entries that follow a number, oldest first. */
  public List<LedgerEntry> after(long number, int limit) {
    return manager
        .createQuery("from LedgerEntry e where e.id > ?1 order by e.id", LedgerEntry.class)
        .setParameter(1, number)
        .setMaxResults(limit)
        .getResultList();
  }

  /** Whether an entry's hash follows from its content and the entry before it. */
  public boolean isLinked(LedgerEntry entry) {
    LedgerEntry previous = manager.find(LedgerEntry.class, entry.number() - 1);
    return entry
        .hash()
        .equals(entry.hashAfter(previous == null ? LedgerEntry.ORIGIN : previous.hash()));
  }

  private Selection<LedgerEntry> entries() {
    return new Selection<>(manager, LedgerEntry.class);
  }
}
