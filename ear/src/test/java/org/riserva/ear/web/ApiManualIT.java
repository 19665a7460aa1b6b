package org.riserva.ear.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.ear.DeployedTest;

/** Runs the shell example of the API's manual as it is printed. */
class ApiManualIT extends DeployedTest {
  @Test
  void theCurlExampleFetchesAReport(@TempDir Path folder) throws Exception {
    assertThat(kindsOfRunsAfterTheExample(new Company(server(), "Manual Life"), folder))
        .containsExactly("manual");
  }

  @Test
  void theCurlExampleUsesTheScheduledClose(@TempDir Path folder) throws Exception {
    var company = new Company(server(), "Punctual Life");
    var schedule = new HashMap<>(Company.schedule());
    schedule.put("enabled", true);
    company.root.json("PUT", "api/entities/" + company.id + "/schedule", schedule).expect(200);
    assertThat(kindsOfRunsAfterTheExample(company, folder)).containsExactly("scheduled");
  }

  private List<String> kindsOfRunsAfterTheExample(Company company, Path folder) throws Exception {
    Programs.require("curl");
    Programs.require("jq");
    String manual = Files.readString(Path.of(System.getProperty("riserva.root"), "docs/api.md"));
    Matcher example = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL).matcher(manual);
    assertThat(example.find()).isTrue();
    Files.write(folder.resolve("bundle.zip"), Company.zip(company.files(Company.DATE)));
    Path output = folder.resolve("output");
    var shell =
        new ProcessBuilder("sh", "-e", "-c", example.group(1))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    shell.environment().put("RISERVA_URL", server().address().toString().replaceFirst("/$", ""));
    shell
        .environment()
        .put(
            "RISERVA_TOKEN",
            company
                .as("preparer")
                .json("POST", "api/tokens", Map.of("label", "manual"))
                .json()
                .get("secret")
                .asText());
    shell.environment().put("no_proxy", "*");

    Process process = shell.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }

    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    assertThat(Files.readString(output)).contains("\"completed\"", "traditionalReserve");
    assertThat(Files.readAllBytes(folder.resolve("report.pdf")))
        .startsWith("%PDF-".getBytes(UTF_8));
    return company.root.get("api/runs?entityId=" + company.id).json().findValuesAsText("kind");
  }
}
