package org.riserva.service.run;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.audit.ArchiveAudit;
import org.riserva.archive.file.Content;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.ledger.Ledger;
import org.riserva.archive.ledger.LedgerEntry;
import org.riserva.archive.run.Decision;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunStatus;
import org.riserva.close.Certificate;
import org.riserva.close.Close;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackWriter;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.SignOff;
import org.riserva.service.access.Refusal;
import org.riserva.service.bundle.StoredBundle;
import org.riserva.service.installation.Installation;
import org.riserva.service.installation.Workbench;

/**
 * Puts a run's certificate and evidence pack together from the archive. It checks no role: the use
 * cases that call it do.
 *
 * <p>A pack is not stored. It would double the archive and slow the close, and it changes once,
 * when the sign-off joins it. The same files and key always give the same pack.
 */
@Dependent
public class Evidence {
  private final Archive archive;
  private final Workbench workbench;
  private final Installation installation;

  @Inject
  public Evidence(Archive archive, Workbench workbench, Installation installation) {
    this.archive = archive;
    this.workbench = workbench;
    this.installation = installation;
  }

  /** Writes and signs the pack, unless the run is no longer as the ledger recorded it. */
  public Path pack(long runId, Path folder) throws IOException {
    requireUnaltered(runId);
    certify(runId);
    var pack = new PackWriter();
    Path file = folder.resolve(Close.EVIDENCE);
    try (OutputStream out = Files.newOutputStream(file)) {
      archive
          .read(transaction -> fill(pack, transaction, runId))
          .write(out, installation.signingKey());
    }
    return file;
  }

  /** Renders and archives the certificate of a run that has been signed off, if it has none yet. */
  void certify(long runId) {
    Run run = archive.read(transaction -> transaction.runs().find(runId).orElseThrow());
    if (run.decision() == null || archive.read(transaction -> isCertified(transaction, run))) {
      return;
    }
    requireUnaltered(runId);
    Content certificate = workbench.use(folder -> archive.files().store(render(run, folder)));
    archive.change(
        transaction -> {
          if (!isCertified(transaction, run)) {
            transaction.files().attach(run.subject(), Entries.CERTIFICATE, certificate);
            transaction.ledger().append(Ledger.SYSTEM, Action.CERTIFICATE_ISSUED, run);
          }
        });
  }

  private void requireUnaltered(long runId) {
    refuseIfAny(new ArchiveAudit(archive).differences(runId));
  }

  /** Refuses to vouch for a run that differs from the ledger. */
  static void refuseIfAny(List<String> differences) {
    if (!differences.isEmpty()) {
      throw Refusal.conflict(
          "The archive disagrees with its ledger: " + String.join("; ", differences));
    }
  }

  private Path render(Run run, Path folder) throws IOException {
    Path file = folder.resolve(Entries.CERTIFICATE);
    Content record =
        archive.read(transaction -> transaction.files().get(run.subject(), Entries.RUN));
    try (InputStream in = archive.files().open(record);
        OutputStream out = Files.newOutputStream(file)) {
      Certificate.write(
          RunRecord.parse(in.readAllBytes()),
          archive.read(transaction -> signOff(transaction, run)),
          out);
    }
    return file;
  }

  private PackWriter fill(PackWriter pack, Transaction transaction, long runId) {
    Run run = transaction.runs().find(runId).orElseThrow();
    StoredBundle bundle = StoredBundle.of(transaction, run.bundle());
    pack.add(Entries.SUBMITTED + bundle.name(), () -> archive.files().open(bundle.content()));
    RunFiles.published(transaction, run)
        .forEach(
            (name, content) -> {
              PackWriter.Content bytes = () -> archive.files().open(content);
              if (name.equals(Entries.CERTIFICATE)) {
                pack.signOff(signOff(transaction, run), bytes);
              } else {
                pack.add(name, bytes);
              }
            });
    return pack;
  }

  private static boolean isCertified(Transaction transaction, Run run) {
    return transaction.files().of(run.subject()).containsKey(Entries.CERTIFICATE);
  }

  private static SignOff signOff(Transaction transaction, Run run) {
    Decision decision = requireNonNull(run.decision());
    boolean approved = run.status() == RunStatus.APPROVED;
    String action = (approved ? Action.RUN_APPROVED : Action.RUN_REJECTED).name();
    LedgerEntry entry =
        transaction.ledger().about(run).stream()
            .filter(each -> each.action().equals(action))
            .findFirst()
            .orElseThrow();
    String restatement =
        decision.supersedes() == null
            ? null
            : "Restates run " + decision.supersedes() + ": " + decision.restatementReason();
    SortedMap<String, String> instances = new TreeMap<>();
    transaction
        .files()
        .of(run.subject())
        .forEach(
            (name, content) -> {
              if (Entries.INSTANCES.contains(name)) {
                instances.put(name, content.sha256());
              }
            });
    return new SignOff(
        Long.toString(run.id()),
        approved ? SignOff.Decision.APPROVED : SignOff.Decision.REJECTED,
        joined(", ", run.bundle().submittedBy(), run.origin().startedBy()),
        decision.by(),
        decision.at().toString(),
        joined("\n", decision.comment(), restatement),
        transaction.files().get(run.subject(), Entries.REPORT).sha256(),
        transaction.files().get(run.subject(), Entries.RESULTS).sha256(),
        entry.hash(),
        instances);
  }

  private static String joined(String separator, @Nullable String first, @Nullable String second) {
    return Stream.of(first, second)
        .filter(Objects::nonNull)
        .distinct()
        .collect(Collectors.joining(separator));
  }
}
