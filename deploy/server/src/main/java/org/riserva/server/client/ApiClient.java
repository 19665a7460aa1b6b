package org.riserva.server.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;

/** One user's calls to the REST API. Paths are relative to the server, such as {@code api/runs}. */
public final class ApiClient {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .connectTimeout(Duration.ofSeconds(10))
          .build();

  private final URI address;
  private final String authorization;

  public ApiClient(URI address, String user, String password) {
    this.address = address;
    this.authorization =
        "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
  }

  /** The server answered with an error. */
  public static final class RefusedException extends IOException {
    private static final long serialVersionUID = 1L;
    private final int status;

    RefusedException(HttpResponse<byte[]> response) {
      super(
          "%s %s was answered with status %s: %s"
              .formatted(
                  response.request().method(),
                  response.uri().getPath(),
                  response.statusCode(),
                  new String(response.body(), UTF_8).replaceAll("\\s+", " ")));
      this.status = response.statusCode();
    }

    public int status() {
      return status;
    }
  }

  public JsonNode get(String path) throws IOException, InterruptedException {
    return JSON.readTree(download(path));
  }

  public byte[] download(String path) throws IOException, InterruptedException {
    return send(request(path));
  }

  /** Posts a map or a tree as JSON, with further headers as names and values in turn. */
  public JsonNode post(String path, Object body, String... headers)
      throws IOException, InterruptedException {
    return send("POST", path, "application/json", JSON.writeValueAsBytes(body), headers);
  }

  public JsonNode put(String path, Object body) throws IOException, InterruptedException {
    return send("PUT", path, "application/json", JSON.writeValueAsBytes(body));
  }

  /** Submits a zipped bundle. */
  public JsonNode submit(byte[] zip) throws IOException, InterruptedException {
    return send("POST", "api/bundles", "application/zip", zip);
  }

  private JsonNode send(String method, String path, String type, byte[] body, String... headers)
      throws IOException, InterruptedException {
    var request = request(path).header("Content-Type", type);
    if (headers.length > 0) {
      request.headers(headers);
    }
    return JSON.readTree(send(request.method(method, BodyPublishers.ofByteArray(body))));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(address.resolve(path))
        .header("Authorization", authorization)
        .timeout(Duration.ofMinutes(5));
  }

  private static byte[] send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<byte[]> response = HTTP.send(request.build(), BodyHandlers.ofByteArray());
    if (response.statusCode() / 100 != 2) {
      throw new RefusedException(response);
    }
    return response.body();
  }
}
