package org.riserva.cli.audit;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Printable;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.SignOff;
import org.riserva.evidence.Signer;
import org.riserva.evidence.Verification;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The pack and the trusted keys that {@code verify} and {@code replay} take, and their verdict. */
final class PackArguments {
  @Parameters(paramLabel = "EVIDENCE", description = "An evidence.zip.")
  private Path pack;

  @Option(
      names = {"--key", "--trusted-key"},
      paramLabel = "PEM",
      description = "A public key that you trust. With several, any of them may have signed.")
  private List<Path> keys = new ArrayList<>();

  Path pack() {
    return existing(pack);
  }

  List<Signer> trusted() {
    List<Signer> signers = new ArrayList<>();
    for (Path key : keys) {
      try {
        signers.add(Signer.read(existing(key)));
      } catch (IOException e) {
        throw CommandException.badInput(key + ": " + e.getMessage());
      }
    }
    return signers;
  }

  private static Path existing(Path file) {
    if (!Files.isRegularFile(file)) {
      throw CommandException.badInput(file + ": no such file");
    }
    return file;
  }

  void print(Verification verification, PrintWriter out) {
    RunRecord run = verification.run();
    if (run == null) {
      out.println("NOT VERIFIED");
      verification.faults().forEach(fault -> out.println("  " + Printable.line(fault)));
    } else {
      out.println(
          "Verified: all " + verification.hashes().size() + " entries match the signed manifest.");
      line(out, "Entity", run.entity());
      line(out, "Valuation date", run.valuationDate());
      line(out, "Engine", run.engine() + ", rules of " + run.ruleSet());
      if (!run.overrides().isEmpty()) {
        line(out, "What-if run", run.overrides() + ", not for filing");
      }
      RunRecord.Filed filing = run.filing();
      if (filing != null) {
        filing
            .ready()
            .forEach(
                (file, ready) ->
                    line(
                        out,
                        "Filing",
                        file
                            + (ready ? ", ready, " : ", NOT READY, ")
                            + verification.hashes().get(file)));
      }
      signOff(verification, out);
    }
    Signer signer = verification.signer();
    if (signer != null) {
      line(out, "Fingerprint", signer.fingerprint());
    }
    if (verification.signerTrusted()) {
      out.println("The signer is a key that you trust.");
    } else if (run != null) {
      out.println(
          "The signer is not checked: anyone can sign a pack. Give a trusted public key with --key.");
    }
  }

  private static void signOff(Verification verification, PrintWriter out) {
    SignOff signOff = verification.signOff();
    if (signOff == null) {
      line(out, "Sign-off", "none in this pack");
      return;
    }
    String decision = signOff.decision() == SignOff.Decision.APPROVED ? "approved" : "REJECTED";
    line(out, "Sign-off", decision + " by " + signOff.decidedBy() + " at " + signOff.decidedAt());
    line(out, "Prepared by", signOff.preparedBy() + ", as run " + signOff.run());
    signOff.comment().lines().forEach(text -> line(out, "Comment", text));
  }

  private static void line(PrintWriter out, String label, String text) {
    out.println("  " + label + ":" + " ".repeat(15 - label.length()) + Printable.line(text));
  }
}
