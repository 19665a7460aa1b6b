package org.riserva.cli.operate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.audit.ArchiveAudit;
import org.riserva.archive.audit.AuditReport;
import org.riserva.archive.audit.Checkpoint;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Home;
import org.riserva.cli.console.NewFile;
import org.riserva.cli.console.Printable;
import org.riserva.evidence.Signer;
import org.riserva.evidence.SigningKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Signs and checks the ledger, straight from the database, so that no server need be trusted. */
@Command(
    name = "ledger",
    header = "Exports a signed checkpoint of the ledger, or verifies the archive.",
    description = {
      "Reads the database that RISERVA_DB_URL names, or the embedded one, for which the server"
          + " must be stopped."
    })
public final class LedgerCommand {
  @Spec CommandSpec spec;

  @Command(name = "checkpoint", header = "Signs the ledger as it stands. Keep the file elsewhere.")
  int checkpoint(
      @Parameters(paramLabel = "FILE", description = "The file to write. It must not exist yet.")
          Path file)
      throws IOException {
    Checkpoint checkpoint =
        Archives.open(archive -> Checkpoint.of(archive, SigningKey.open(Home.folder())));
    NewFile.write(file, out -> out.write(checkpoint.toJson().getBytes(UTF_8)));
    out().println("Signed " + checkpoint.entries() + " entries in " + file);
    out().println("Signer: " + checkpoint.signer().orElseThrow().fingerprint());
    return Exit.DONE;
  }

  @Command(
      name = "verify",
      header = "Finds altered, removed, reordered or cut entries, and altered records and files.")
  int verify(
      @Option(names = "--checkpoint", paramLabel = "FILE", description = "An earlier checkpoint.")
          @Nullable Path checkpointFile,
      @Option(
              names = "--key",
              paramLabel = "PEM",
              description = "The public key that must have signed the checkpoint.")
          @Nullable Path keyFile,
      @Option(
              names = "--backup",
              paramLabel = "FILE",
              description =
                  "Checks this backup instead, without restoring it or opening a database.")
          @Nullable Path backup)
      throws IOException {
    if (keyFile != null && checkpointFile == null) {
      throw CommandException.badInput("--key needs --checkpoint, which is what the key signed.");
    }
    Checkpoint checkpoint = checkpointFile == null ? null : read(checkpointFile, Checkpoint::parse);
    Signer trusted = keyFile == null ? null : read(keyFile, Signer::parse);
    AuditReport audit =
        backup == null
            ? Archives.open(archive -> new ArchiveAudit(archive).verify(checkpoint))
            : Archives.check(backup, checkpoint);

    List<String> findings = new ArrayList<>(audit.findings());
    String signer = audit.signer();
    if (checkpoint == null) {
      out().println("Without --checkpoint, a ledger that was cut short or rebuilt is not noticed.");
    } else if (signer != null && trusted == null) {
      out().println("Signer: " + signer + " (not checked: give a trusted key with --key)");
    } else if (signer != null && trusted != null) {
      out().println("Signer: " + signer);
      if (!trusted.fingerprint().equals(signer)) {
        findings.add("The checkpoint was not signed by the trusted key " + trusted.fingerprint());
      }
    }
    return conclude(new AuditReport(audit.entries(), audit.files(), signer, findings), out());
  }

  static int conclude(AuditReport audit, PrintWriter out) {
    audit.findings().forEach(finding -> out.println(Printable.line(finding)));
    out.println(
        (audit.intact() ? "Verified: " : "NOT verified: ")
            + (audit.entries() + " ledger entries and " + audit.files() + " stored files read."));
    return audit.intact() ? Exit.DONE : Exit.FAILED;
  }

  private static <T> T read(Path file, Archives.Work<String, T> parser) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    try {
      return parser.on(text);
    } catch (IOException e) {
      throw CommandException.badInput(file + ": " + e.getMessage());
    }
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
