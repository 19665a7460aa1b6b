package org.riserva.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Payara's administration tool, run on the same JDK as this program. */
record Asadmin(Path payara, Domain domain, ServerSettings settings) {
  private static final Path SETSID = Path.of("/usr/bin/setsid");
  private static final int LONGEST_REASON = 600;

  void startDomain() throws IOException, InterruptedException {
    String parent = settings.home().toRealPath().toString();
    run("start", "start-domain", "--domaindir", parent, Domain.NAME);
  }

  void deploy(Path ear) throws IOException, InterruptedException {
    run(
        "deploy the application",
        "--host=" + ServerSettings.LOOPBACK,
        "--port=" + ServerSettings.adminPort(domain.address().getPort()),
        "--user=admin",
        "--passwordfile=" + domain.passwordFile(),
        "deploy",
        "--force=true",
        "--upload=false",
        "--name=riserva",
        ear.toString());
  }

  private void run(String purpose, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (Files.isExecutable(SETSID)) {
      // In a session of its own, the server outlives the terminal or script that started it.
      command.add(SETSID.toString());
    }
    String javaHome = System.getProperty("java.home");
    command.addAll(List.of(Path.of(javaHome, "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-jar", payara + "/glassfish/lib/client/appserver-cli.jar"));
    command.addAll(List.of("--interactive=false", "--terse=true"));
    command.addAll(List.of(arguments));

    Path output = domain.log().resolveSibling("asadmin.log");
    var builder = new ProcessBuilder(command).directory(domain.folder().toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.putAll(settings.environment());
    environment.put("RISERVA_HOME", settings.home().toString());
    environment.put("JAVA_HOME", javaHome);
    environment.put("AS_GFCLIENT", domain.folder().resolve("gfclient").toString());
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    process.getOutputStream().close();
    if (process.waitFor() != 0) {
      throw new ServerException(
          "The server could not %s: %s See %s".formatted(purpose, reason(output), domain.log()));
    }
  }

  private static String reason(Path output) throws IOException {
    String reason =
        new String(Files.readAllBytes(output), UTF_8)
            .lines()
            .map(String::strip)
            .filter(line -> !line.matches("|Picked up .*|at .*|Command \\S+ failed\\."))
            .collect(Collectors.joining(" "));
    return reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "..." : reason;
  }
}
