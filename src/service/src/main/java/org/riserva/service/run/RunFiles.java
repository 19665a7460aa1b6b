package org.riserva.service.run;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import org.riserva.archive.Archive;
import org.riserva.archive.Transaction;
import org.riserva.archive.file.Content;
import org.riserva.archive.run.Run;
import org.riserva.archive.run.RunStatus;
import org.riserva.close.Close;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.Sha256;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.bundle.Download;
import org.riserva.service.installation.Workbench;

/** Downloads of a run's files. */
@Dependent
public class RunFiles {

  /** The server's own index over the policies, which is archived but is no part of the results. */
  public static final String POLICY_INDEX = "policies.index";

  private final Archive archive;
  private final Workbench workbench;
  private final Evidence evidence;

  @Inject
  public RunFiles(Archive archive, Workbench workbench, Evidence evidence) {
    this.archive = archive;
    this.workbench = workbench;
    this.evidence = evidence;
  }

  /** One of the files that the run's view lists. */
  public Download download(Caller caller, long id, String name) {
    Run run = archive.read(transaction -> new Access(transaction, caller).runWithResults(id));
    if (name.equals(Close.EVIDENCE)) {
      return workbench.read(
          caller,
          () ->
              workbench.use(
                  folder -> transientFile("run-" + id + "-" + name, evidence.pack(id, folder))));
    }
    if (name.equals(Entries.CERTIFICATE)) {
      evidence.certify(id);
    }
    Content content = archive.read(transaction -> published(transaction, run)).get(name);
    if (content == null) {
      throw Refusal.notFound("such file in run " + id);
    }
    String prefix = "run-" + id;
    if (Entries.INSTANCES.contains(name)) {
      RunRecord.Filed filed = Filings.filed(archive, run);
      if (filed == null || filed.notReady().contains(name)) {
        prefix += "-NOT-READY";
      } else if (run.status() != RunStatus.APPROVED) {
        prefix += "-unapproved";
      }
    }
    return Download.of(archive, prefix, name, content);
  }

  static SortedMap<String, Content> published(Transaction transaction, Run run) {
    SortedMap<String, Content> files = transaction.files().of(run.subject());
    files.remove(POLICY_INDEX);
    return files;
  }

  /** The file is opened now, and so stays readable after its folder has been removed. */
  private static Download transientFile(String name, Path file) throws IOException {
    long size = Files.size(file);
    String sha256 = Sha256.of(file);
    InputStream in = Files.newInputStream(file);
    return new Download(name, Download.mediaType(name), size, sha256, () -> in);
  }
}
