package org.riserva.ear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.server.client.ScheduledClose;

/** A bundle goes in, the Quartz job closes it, and the archive hands out what was computed. */
class CloseIT extends DeployedTest {
  @TempDir Path folder;

  @Test
  void theSchedulerClosesAQuarterOnceItsBundleIsIn() throws Exception {
    var close = ScheduledClose.of(admin().submit(example("johansson", "Società Łódź € close")));

    JsonNode run = close.await(admin(), phase -> {});

    assertThat(run.get("kind").asText()).isEqualTo("scheduled");
    assertThat(run.path("startedBy").textValue()).isNull();
    assertThat(close.runs(admin())).hasSize(1);
    String files = "api/runs/" + run.get("id") + "/";
    // Johansson's traditional reserve, as published.
    assertThat(admin().get(files + "results.json").at("/reserves/traditional").asDouble())
        .isCloseTo(15_102.18, within(0.10));
    try (PDDocument report = Loader.loadPDF(admin().download(files + "report.pdf"))) {
      assertThat(new PDFTextStripper().getText(report)).contains("Società Łódź €", "15,102.18");
    }
  }

  @Test
  void theServerAndTheCommandLineGiveTheSameBytes() throws Exception {
    byte[] bundle = example("insurer", "Same bytes");
    var close = ScheduledClose.of(admin().submit(bundle));
    var environment = server().local().settings().environment();
    Path zip = Files.write(folder.resolve("bundle.zip"), bundle);
    Path out = folder.resolve("out");

    Command.run(environment, "value", zip, "--out", out, "--threads", 1).succeeded();

    String files = "api/runs/" + close.await(admin(), phase -> {}).get("id") + "/";
    for (String name : List.of("results.json", "policies.csv")) {
      assertThat(out.resolve(name)).hasBinaryContent(admin().download(files + name));
    }
    Path pack = Files.write(folder.resolve("pack.zip"), admin().download(files + "evidence.zip"));
    assertThat(Command.run(environment, "replay", pack).succeeded()).contains("to the bit");
    JsonNode run = admin().get(files + "run.json");
    assertThat(out.resolve("run.json")).content().contains(run.get("engineBuild").asText());
  }
}
