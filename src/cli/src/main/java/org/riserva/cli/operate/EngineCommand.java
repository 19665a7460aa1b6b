package org.riserva.cli.operate;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riserva.archive.Archive;
import org.riserva.archive.KeptEngines;
import org.riserva.archive.ledger.Ledger;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Home;
import org.riserva.cli.console.NewFile;
import org.riserva.cli.console.Printable;
import org.riserva.close.Scratch;
import org.riserva.close.replay.EngineFiles;
import org.riserva.close.replay.InstalledEngine;
import org.riserva.evidence.EngineId;
import org.riserva.evidence.Sha256;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The operator's say in which engines the server may run. No route or page has one. */
@Command(
    name = "engine",
    header = "Lists, registers and exports the engines on which the server replays runs.",
    description = {
      "Uses the database that RISERVA_DB_URL names, or the embedded one, for which the server must"
          + " be stopped. RISERVA_HOME must be the server's, since its key vouches for an engine."
    })
public final class EngineCommand {
  private static final String NUMBER = "As 'riserva engine list' prints it.";

  @Spec CommandSpec spec;

  @Command(name = "list", header = "Lists the kept engines, and the runs whose engine is missing.")
  int list() throws IOException {
    return Archives.open(
        archive -> {
          List<KeptEngines.Entry> entries = engines(archive).all();
          if (entries.isEmpty()) {
            out().println("No engine is kept yet.");
          }
          for (KeptEngines.Entry entry : entries) {
            out()
                .println(
                    name(entry)
                        + ", kept at "
                        + entry.kept().keptAt()
                        + ", SHA-256 "
                        + entry.jars().sha256());
          }
          printGaps(archive, out());
          return Exit.DONE;
        });
  }

  @Command(
      name = "register",
      header = "Keeps a release's engine, for the runs that it made before engines were kept.",
      description =
          "The server will run this code, so take the folder from a source that you trust.")
  int register(
      @Parameters(
              paramLabel = "FOLDER",
              description = "An unpacked release, a built checkout, or an unpacked export.")
          Path folder)
      throws IOException {
    EngineFiles files = EngineFiles.in(folder);
    EngineId id;
    try (InstalledEngine engine = InstalledEngine.open(files)) {
      id = engine.id();
    }
    try (Scratch scratch = new Scratch(Files.createTempDirectory("riserva-engine"))) {
      Path zip = files.zip(scratch.folder().resolve("engine.zip"));
      String sha256 = Sha256.of(zip);
      return Archives.open(
          archive -> {
            KeptEngines engines = engines(archive);
            // Without a build, only the bytes tell two engines of one version apart.
            Optional<KeptEngines.Entry> known =
                engines
                    .usable(id)
                    .filter(entry -> id.build() != null || entry.jars().sha256().equals(sha256));
            if (known.isPresent()) {
              out().println(name(known.get()) + ", is kept already.");
            } else {
              long number = engines.keep(id, zip, Ledger.OPERATOR).id();
              out().println("Registered " + Printable.line(id) + " as engine " + number + ".");
            }
            printGaps(archive, out());
            return Exit.DONE;
          });
    }
  }

  @Command(
      name = "trust",
      header = "Lets the server run an engine that came in another installation's backup.",
      description = "The server will run this code. Check its SHA-256 with whoever kept it.")
  int trust(@Parameters(paramLabel = "NUMBER", description = NUMBER) long number)
      throws IOException {
    return Archives.open(
        archive -> {
          KeptEngines.Entry entry = find(archive, number);
          if (!entry.trusted()) {
            engines(archive).trust(entry, Ledger.OPERATOR);
          }
          out().println(name(entry) + ", is trusted.");
          return Exit.DONE;
        });
  }

  @Command(
      name = "export",
      header = "Writes a kept engine as a zip. Unpacked, it serves 'riserva replay --engine'.")
  int export(
      @Parameters(paramLabel = "NUMBER", description = NUMBER) long number,
      @Parameters(paramLabel = "FILE", description = "The zip to write. It must not exist yet.")
          Path file)
      throws IOException {
    return Archives.open(
        archive -> {
          KeptEngines.Entry entry = find(archive, number);
          try (InputStream in = archive.files().open(entry.jars())) {
            NewFile.write(file, in::transferTo);
          }
          out().println(name(entry) + ", is in " + file + ", SHA-256 " + entry.jars().sha256());
          return Exit.DONE;
        });
  }

  /** Says which runs would not replay on the engine that made them, and what to do about it. */
  static void printGaps(Archive archive, PrintWriter out) throws IOException {
    KeptEngines engines = engines(archive);
    for (Map.Entry<EngineId, Long> runs :
        archive.read(transaction -> transaction.runs().countByEngine()).entrySet()) {
      String made =
          "Engine "
              + Printable.line(runs.getKey())
              + " made "
              + runs.getValue()
              + (runs.getValue() == 1 ? " run" : " runs");
      Optional<KeptEngines.Entry> kept =
          engines
              .closestTo(runs.getKey())
              .filter(entry -> entry.kept().engine().equals(runs.getKey()));
      if (kept.isEmpty()) {
        out.println(made + " and is not kept. See 'riserva engine register --help'.");
      } else if (!kept.get().trusted()) {
        out.println(
            made
                + ", and no key of this installation vouches for its copy. Restore RISERVA_HOME/keys,"
                + " or run 'riserva engine trust "
                + kept.get().kept().id()
                + "'.");
      }
    }
  }

  private static KeptEngines.Entry find(Archive archive, long number) throws IOException {
    return engines(archive).all().stream()
        .filter(entry -> entry.kept().id() == number)
        .findAny()
        .orElseThrow(
            () ->
                CommandException.badInput(
                    "There is no engine " + number + ". See 'riserva engine list'."));
  }

  private static String name(KeptEngines.Entry entry) {
    return "Engine " + entry.kept().id() + ", " + Printable.line(entry.kept().engine());
  }

  private static KeptEngines engines(Archive archive) {
    return new KeptEngines(archive, Home.folder());
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
