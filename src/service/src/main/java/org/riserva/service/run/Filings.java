package org.riserva.service.run;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.file.Content;
import org.riserva.archive.run.Run;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.report.filing.FilingForms;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;

/** What a run files. */
@Dependent
public class Filings {
  private final Archive archive;

  @Inject
  public Filings(Archive archive) {
    this.archive = archive;
  }

  /** The forms of each instance; none if the run files nothing. */
  public List<FilingForms.Instance> forms(Caller caller, long id) {
    Run run = archive.read(transaction -> new Access(transaction, caller).run(id));
    Content content =
        archive.read(transaction -> transaction.files().of(run.subject())).get(Entries.FORMS);
    if (content == null) {
      return List.of();
    }
    try (InputStream in = archive.files().open(content)) {
      return FilingForms.read(in).instances();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Which instances there are, and whether each is ready; null if the run files nothing. */
  public RunRecord.@Nullable Filed filed(Caller caller, long id) {
    return filed(archive, archive.read(transaction -> new Access(transaction, caller).run(id)));
  }

  static RunRecord.@Nullable Filed filed(Archive archive, Run run) {
    Map<String, Content> files = archive.read(transaction -> transaction.files().of(run.subject()));
    if (!files.containsKey(Entries.FILING)) {
      return null;
    }
    try (InputStream in = archive.files().open(requireNonNull(files.get(Entries.RUN)))) {
      return RunRecord.parse(in.readAllBytes()).filing();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
