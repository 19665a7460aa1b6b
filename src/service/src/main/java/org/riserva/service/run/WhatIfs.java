package org.riserva.service.run;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.Archive;
import org.riserva.archive.ledger.Action;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.Origin;
import org.riserva.archive.run.Run;
import org.riserva.close.WhatIf;
import org.riserva.service.access.Access;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.access.Texts;
import org.riserva.service.installation.Wakeup;

/** Runs with changed assumptions, which are marked as such and cannot be approved. */
@Dependent
public class WhatIfs {
  private final Archive archive;
  private final Wakeup wakeup;

  @Inject
  public WhatIfs(Archive archive, Wakeup wakeup) {
    this.archive = archive;
    this.wakeup = wakeup;
  }

  /**
   * Queues a run of another run's bundle, with that run's own changes and these on top. A value
   * that the bundle's reader refuses fails the run, with the cause.
   *
   * @param overrides by the keys of {@link WhatIf#CHOICES}; a blank value changes nothing
   */
  public RunView start(Caller caller, long baseRunId, @Nullable Map<String, String> overrides) {
    RunView started =
        archive.write(
            transaction -> {
              var access = new Access(transaction, caller);
              Run base = access.run(baseRunId);
              access.require(base.entityId(), Role.PREPARER);
              SortedMap<String, String> changes = base.origin().overrides();
              changes.putAll(checked(overrides == null ? Map.of() : overrides));
              Run run =
                  transaction
                      .runs()
                      .add(base.bundle(), Origin.whatIf(caller.name(), baseRunId, changes));
              transaction.ledger().append(caller.name(), Action.RUN_QUEUED, run);
              return RunView.of(transaction, access, run);
            });
    wakeup.runQueued();
    return started;
  }

  private static Map<String, String> checked(Map<String, String> overrides) {
    List<String> keys = WhatIf.CHOICES.stream().map(WhatIf.Choice::key).toList();
    var changes = new TreeMap<String, String>();
    overrides.forEach(
        (key, text) -> {
          if (!keys.contains(key)) {
            throw Refusal.invalid("A what-if run can change only " + String.join(", ", keys) + ".");
          }
          String value = Texts.optionalLine(key, text);
          if (value != null) {
            changes.put(key, value);
          }
        });
    if (changes.isEmpty()) {
      throw Refusal.invalid("A what-if run needs at least one change.");
    }
    return changes;
  }
}
