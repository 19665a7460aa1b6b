package org.riserva.service.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.file.Content;
import org.riserva.evidence.Entries;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.access.Paging;
import org.riserva.service.access.Texts;
import org.riserva.service.run.RunFiles;

/** Pages through the policies of a run. */
@Dependent
public class Policies {
  private final Archive archive;

  private record Sources(Content index, Content policies) {}

  @Inject
  public Policies(Archive archive) {
    this.archive = archive;
  }

  /**
   * Policies in the bundle's order.
   *
   * @param tariff only this tariff's, if given
   * @param text only those whose identifier holds this, in any letter case, if given
   */
  public PolicyPage search(
      Caller caller, long runId, @Nullable String tariff, @Nullable String text, Paging paging) {
    Sources sources =
        archive.read(
            transaction -> {
              String run = new Access(transaction, caller).runWithResults(runId).subject();
              return new Sources(
                  transaction.files().get(run, RunFiles.POLICY_INDEX),
                  transaction.files().get(run, Entries.POLICIES));
            });
    try (InputStream index = archive.files().openForSkipping(sources.index());
        InputStream policies = archive.files().openForSkipping(sources.policies())) {
      PolicyIndex.Matches matches =
          PolicyIndex.search(
              index,
              Texts.optionalLine("The tariff", tariff),
              Texts.optionalLine("The text to search for", text),
              paging);
      PolicyIndex.Place previous = matches.header();
      List<String> columns = cells(policies, previous.offset(), previous.length());
      var rows = new ArrayList<PolicyPage.Row>();
      for (PolicyIndex.Place place : matches.places()) {
        var figures = new ArrayList<@Nullable Double>();
        for (String cell :
            cells(
                policies, place.offset() - previous.offset() - previous.length(), place.length())) {
          figures.add(cell.isEmpty() ? null : Double.valueOf(cell));
        }
        rows.add(
            new PolicyPage.Row(
                place.policy(), place.tariff(), Collections.unmodifiableList(figures)));
        previous = place;
      }
      return new PolicyPage(
          columns, new Page<>(List.copyOf(rows), matches.total(), paging.page(), paging.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> cells(InputStream file, long gap, int length) throws IOException {
    file.skipNBytes(gap);
    return List.of(new String(file.readNBytes(length), UTF_8).strip().split(",", -1));
  }
}
