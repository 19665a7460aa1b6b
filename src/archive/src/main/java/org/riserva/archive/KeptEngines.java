package org.riserva.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.riserva.archive.engine.KeptEngine;
import org.riserva.archive.file.Content;
import org.riserva.archive.ledger.Action;
import org.riserva.evidence.EngineId;
import org.riserva.evidence.Signer;
import org.riserva.evidence.SigningKey;

/** Keeps engines in an archive and finds them again, for the server and the command line alike. */
public final class KeptEngines {
  private final Archive archive;
  private final Path home;

  /**
   * A kept engine and its zip.
   *
   * @param trusted whether a key of this installation has vouched for it, without which it is never
   *     run
   */
  public record Entry(KeptEngine kept, Content jars, boolean trusted) {}

  /** The keys are those of the installation in the home folder. */
  public KeptEngines(Archive archive, Path home) {
    this.archive = archive;
    this.home = home;
  }

  /** Newest first. */
  public List<Entry> all() throws IOException {
    List<Signer> signers = SigningKey.signers(home);
    return archive.read(
        transaction ->
            transaction.engines().all().stream()
                .flatMap(kept -> entry(transaction, kept, signers).stream())
                .toList());
  }

  /**
   * The engine for a run: its own build, or else another build of its version. One that is trusted
   * goes before either, and of equals the newest.
   */
  public Optional<Entry> closestTo(EngineId engine) throws IOException {
    return all().stream()
        .filter(entry -> entry.kept().engine().version().equals(engine.version()))
        .max(
            Comparator.comparing(Entry::trusted)
                .thenComparing(entry -> entry.kept().engine().equals(engine))
                .thenComparing(entry -> entry.kept().id()));
  }

  /** This very engine, if it is kept, trusted, and has all its bytes. */
  public Optional<Entry> usable(EngineId engine) throws IOException {
    return closestTo(engine)
        .filter(entry -> entry.trusted() && entry.kept().engine().equals(engine))
        .filter(entry -> archive.files().isIntact(entry.jars()));
  }

  /** Stores an engine's zip, vouches for it, and records that in the ledger. */
  public KeptEngine keep(EngineId engine, Path zip, String actor) throws IOException {
    SigningKey key = SigningKey.open(home);
    Content jars = archive.files().store(zip);
    return archive.write(
        transaction -> {
          KeptEngine kept = transaction.engines().add(engine);
          kept.sign(jars, key);
          transaction.files().attach(kept.subject(), KeptEngine.FILE, jars);
          transaction.ledger().append(actor, Action.ENGINE_KEPT, kept);
          return kept;
        });
  }

  /** Vouches for an engine that another installation kept. */
  public void trust(Entry entry, String actor) throws IOException {
    SigningKey key = SigningKey.open(home);
    archive.change(
        transaction -> {
          KeptEngine kept = transaction.engines().find(entry.kept().id()).orElseThrow();
          kept.sign(entry.jars(), key);
          transaction.ledger().append(actor, Action.ENGINE_TRUSTED, kept);
        });
  }

  /** One that has lost its file is no engine. The archive's audit reports the loss. */
  private static Optional<Entry> entry(
      Transaction transaction, KeptEngine kept, List<Signer> signers) {
    return Optional.ofNullable(transaction.files().of(kept.subject()).get(KeptEngine.FILE))
        .map(jars -> new Entry(kept, jars, kept.isSigned(jars, signers)));
  }
}
