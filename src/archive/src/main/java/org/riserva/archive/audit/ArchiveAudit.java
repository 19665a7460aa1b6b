package org.riserva.archive.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.file.Content;
import org.riserva.archive.ledger.LedgerEntry;
import org.riserva.archive.ledger.Recorded;
import org.riserva.archive.people.RoleChange;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunQuery;
import org.riserva.evidence.Signer;

/**
 * Holds an archive against its ledger, and the ledger against a checkpoint: the chain must be
 * whole, each record must be as its entries describe it, and each file must have its hash.
 */
public final class ArchiveAudit {
  private static final int ENTRIES_AT_ONCE = 1000;

  private final Archive archive;
  private final Predicate<Content> intact;

  public ArchiveAudit(Archive archive) {
    this(archive, archive.files()::isIntact);
  }

  /** For an archive whose files' bytes are elsewhere, with a test of whether one has its hash. */
  public ArchiveAudit(Archive archive, Predicate<Content> intact) {
    this.archive = archive;
    this.intact = intact;
  }

  /** Audits everything. Without a checkpoint, a chain that was cut or rebuilt may go unnoticed. */
  public AuditReport verify(@Nullable Checkpoint checkpoint) {
    var findings = new ArrayList<String>();
    String signer = null;
    if (checkpoint != null) {
      signer = checkpoint.signer().map(Signer::fingerprint).orElse(null);
      if (signer == null) {
        findings.add("The checkpoint's signature does not hold");
      }
    }
    var subjects = new TreeSet<String>();
    long entries = walkChain(checkpoint, subjects, findings);
    List<Recorded> records = archive.read(ArchiveAudit::records);
    long files = 0;
    for (Recorded record : records) {
      subjects.remove(record.subject());
      files += rehashFiles(record, findings);
    }
    findings.addAll(confirmed(transaction -> differences(transaction, records(transaction))));
    subjects.stream()
        .filter(subject -> !subject.startsWith(RoleChange.SUBJECT))
        .forEach(subject -> findings.add(subject + ": is in the ledger, but has been removed"));
    return new AuditReport(entries, files, signer, findings);
  }

  /** How a run, its bundle and their files' recorded hashes differ from the ledger. */
  public List<String> differences(long runId) {
    return confirmed(
        transaction -> differences(transaction, transaction.runs().find(runId).orElseThrow()));
  }

  /** The same within a transaction that is about to add to the run's history. */
  public static List<String> differences(Transaction transaction, Run run) {
    return differences(transaction, List.of(run, run.bundle()));
  }

  private static List<String> differences(Transaction transaction, List<Recorded> records) {
    return records.stream()
        .flatMap(record -> History.differences(transaction.ledger(), record).stream())
        .toList();
  }

  /** Reads a record's files, notes those that have lost their hash, and counts them all. */
  public int rehashFiles(Recorded record, List<String> findings) {
    Map<String, Content> files =
        archive.read(transaction -> transaction.files().of(record.subject()));
    files.forEach(
        (name, content) -> {
          if (!intact.test(content)) {
            findings.add(record.subject() + ": the stored file " + name + " has been altered");
          }
        });
    return files.size();
  }

  private long walkChain(
      @Nullable Checkpoint checkpoint, Set<String> subjects, List<String> findings) {
    long count = 0;
    long last = 0;
    String hash = LedgerEntry.ORIGIN;
    for (List<LedgerEntry> page = after(Long.MIN_VALUE); !page.isEmpty(); page = after(last)) {
      for (LedgerEntry entry : page) {
        if (entry.number() > last + 1) {
          findings.add(entries(last + 1, entry.number() - 1) + " been removed");
        } else if (!entry.hashAfter(hash).equals(entry.hash())) {
          findings.add(entries(entry.number(), entry.number()) + " been altered or moved");
        }
        last = entry.number();
        hash = entry.hash();
        if (checkpoint != null && checkpoint.entries() == last && !checkpoint.hash().equals(hash)) {
          findings.add(
              "The ledger up to entry " + last + " is not the one that the checkpoint signed");
        }
        subjects.add(entry.subject());
        count++;
      }
    }
    if (checkpoint != null && checkpoint.entries() > last) {
      findings.add(entries(last + 1, checkpoint.entries()) + " been cut from the ledger's end");
    }
    return count;
  }

  private static String entries(long first, long last) {
    return first == last ? "Entry " + first + " has" : "Entries " + first + " to " + last + " have";
  }

  private List<LedgerEntry> after(long number) {
    return archive.read(transaction -> transaction.ledger().after(number, ENTRIES_AT_ONCE));
  }

  /**
   * A difference may be an event that committed between two reads, so it is confirmed under the
   * lock.
   */
  private List<String> confirmed(Function<Transaction, List<String>> comparison) {
    return archive.read(comparison).isEmpty() ? List.of() : archive.write(comparison);
  }

  private static List<Recorded> records(Transaction transaction) {
    var records = new ArrayList<Recorded>(transaction.entities().all());
    records.addAll(transaction.accounts().all());
    records.addAll(transaction.accounts().tokens(null));
    records.addAll(transaction.bundles().page(null, 0, Integer.MAX_VALUE).rows());
    records.addAll(transaction.runs().search(null, RunQuery.ALL, 0, Integer.MAX_VALUE).rows());
    records.addAll(transaction.engines().all());
    return records;
  }
}
