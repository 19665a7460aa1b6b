package org.riserva.service.audit;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.audit.ArchiveAudit;
import org.riserva.archive.audit.AuditReport;
import org.riserva.archive.audit.Checkpoint;
import org.riserva.archive.backup.Backup;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.Run;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.access.Paging;
import org.riserva.service.access.Refusal;
import org.riserva.service.installation.Installation;
import org.riserva.service.installation.Workbench;
import org.riserva.service.run.Evidence;

/** Reading the ledger, and checking the archive against it. None of this changes a run. */
@Dependent
public class Audits {
  private final Archive archive;
  private final Workbench workbench;
  private final Installation installation;
  private final Evidence evidence;
  private final Replays replays;

  @Inject
  public Audits(
      Archive archive,
      Workbench workbench,
      Installation installation,
      Evidence evidence,
      Replays replays) {
    this.archive = archive;
    this.workbench = workbench;
    this.installation = installation;
    this.evidence = evidence;
    this.replays = replays;
  }

  /** Newest first. Entries about accounts and tokens show only to those who audit all entities. */
  public Page<LedgerView> ledger(Caller caller, @Nullable Long entityId, Paging paging) {
    return archive.read(
        transaction -> {
          var access = new Access(transaction, caller);
          List<Long> scope = access.requireSomewhere(Role.AUDITOR, Role.ADMINISTRATOR);
          if (entityId != null) {
            access.require(access.entity(entityId).id(), Role.AUDITOR, Role.ADMINISTRATOR);
            scope = List.of(entityId);
          }
          return paging.of(
              transaction.ledger().page(scope, paging.offset(), paging.size()), LedgerView::of);
        });
  }

  /**
   * The signed head of the ledger as JSON, to be kept elsewhere. It tells nothing about any entity.
   */
  public String checkpoint(Caller caller) {
    access(caller).requireSomewhere(Role.AUDITOR, Role.ADMINISTRATOR);
    return Checkpoint.of(archive, installation.signingKey()).toJson();
  }

  /** Audits the whole archive, against a checkpoint if one is given. */
  public AuditReport verifyLedger(Caller caller, @Nullable String checkpointJson) {
    access(caller).require(null, Role.AUDITOR, Role.ADMINISTRATOR);
    boolean none = checkpointJson == null || checkpointJson.isBlank();
    Checkpoint checkpoint = none ? null : parse(requireNonNull(checkpointJson));
    AuditReport audit = workbench.read(caller, () -> new ArchiveAudit(archive).verify(checkpoint));
    String signer = audit.signer();
    if (signer == null || isOwnKey(signer)) {
      return audit;
    }
    var findings = new ArrayList<>(audit.findings());
    findings.add("The checkpoint was signed by " + signer + ", which is no key of this server");
    return new AuditReport(audit.entries(), audit.files(), signer, findings);
  }

  private static Checkpoint parse(String checkpointJson) {
    try {
      return Checkpoint.parse(checkpointJson);
    } catch (IOException e) {
      throw Refusal.invalid(e.getMessage() + ".");
    }
  }

  /** A checkpoint carries its own key, so anyone can make one whose signature holds. */
  private boolean isOwnKey(String fingerprint) {
    try {
      return installation.signingKey().signers().stream()
          .anyMatch(key -> key.fingerprint().equals(fingerprint));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Holds a run, its bundle and every byte of their files against the ledger. */
  public RunCheck verify(Caller caller, long runId) {
    Run run = archive.read(transaction -> new Access(transaction, caller).runWithResults(runId));
    return workbench.read(caller, () -> verify(run));
  }

  private RunCheck verify(Run run) {
    var audit = new ArchiveAudit(archive);
    var findings = new ArrayList<>(audit.differences(run.id()));
    int files = audit.rehashFiles(run, findings) + audit.rehashFiles(run.bundle(), findings);
    return findings.isEmpty()
        ? new RunCheck(
            true,
            "The run and its " + files + " stored files are as the ledger recorded them.",
            List.of())
        : new RunCheck(false, "The run is not as the ledger recorded it.", List.copyOf(findings));
  }

  /** Values a run again from its evidence pack, as an auditor would offline, and compares. */
  public RunCheck replay(Caller caller, long runId) {
    RunCheck stored = verify(caller, runId);
    return stored.passed()
        ? workbench.analyse(caller, folder -> replay(caller, runId, folder))
        : stored;
  }

  /** Writes the whole archive. A refusal comes before the first byte. */
  public void backup(Caller caller, OutputStream zip) {
    access(caller).require(null, Role.ADMINISTRATOR);
    workbench.read(
        caller,
        () -> {
          try {
            Backup.write(archive, zip);
            return zip;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private RunCheck replay(Caller caller, long runId, Path folder) throws IOException {
    Run run = archive.read(transaction -> transaction.runs().find(runId).orElseThrow());
    return replays.replay(
        evidence.pack(runId, folder),
        requireNonNull(run.engine()),
        Workbench.options(caller.audience()),
        folder);
  }

  /** For checks of roles alone, which need no open transaction. */
  private Access access(Caller caller) {
    return archive.read(transaction -> new Access(transaction, caller));
  }
}
