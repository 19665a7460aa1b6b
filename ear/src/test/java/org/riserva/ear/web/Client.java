package org.riserva.ear.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One user's plain HTTP: Basic authentication for the API, a session for pages. It follows no
 * redirect.
 */
final class Client {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern FORM_TOKEN = Pattern.compile("name=\"csrf\" value=\"([^\"]+)\"");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .cookieHandler(new CookieManager())
          .build();
  private final URI address;
  final String name;
  final String password;

  record Reply(int status, HttpHeaders headers, byte[] bytes) {
    String text() {
      return new String(bytes, UTF_8);
    }

    JsonNode json() throws IOException {
      return JSON.readTree(bytes);
    }

    String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    Reply expect(int wanted) {
      assertThat(status).as(this::text).isEqualTo(wanted);
      return this;
    }
  }

  /** With an empty name, a stranger. */
  Client(URI address, String name, String password) {
    this.address = address;
    this.name = name;
    this.password = password;
  }

  /** Sends just what is given, and the session's cookie if there is one. */
  Reply raw(String method, String path, byte[] body, String... headers) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address.resolve(path))
            .timeout(Duration.ofMinutes(5))
            .method(
                method,
                body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
    HttpResponse<byte[]> response =
        http.send(
            (headers.length == 0 ? request : request.headers(headers)).build(),
            BodyHandlers.ofByteArray());
    return new Reply(response.statusCode(), response.headers(), response.body());
  }

  Reply api(String method, String path, byte[] body, String... headers) throws Exception {
    List<String> all = new ArrayList<>(List.of(headers));
    if (!name.isEmpty()) {
      all.addAll(
          List.of(
              "Authorization",
              "Basic "
                  + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8))));
    }
    return raw(method, path, body, all.toArray(String[]::new));
  }

  Reply json(String method, String path, Map<String, ?> body) throws Exception {
    return api(method, path, JSON.writeValueAsBytes(body), "Content-Type", "application/json");
  }

  Reply get(String path) throws Exception {
    return api("GET", path, new byte[0]);
  }

  Reply page(String path) throws Exception {
    return raw("GET", path, new byte[0]);
  }

  Reply logIn() throws Exception {
    return form("login", "name=" + name + "&password=" + URLEncoder.encode(password, UTF_8))
        .expect(303);
  }

  /** Posts URL-encoded fields with the session's token, as a page's form does. */
  Reply form(String path, String fields) throws Exception {
    return raw(
        "POST",
        path,
        (fields + "&csrf=" + formToken()).getBytes(UTF_8),
        "Content-Type",
        "application/x-www-form-urlencoded");
  }

  /** Posts a form with one file. */
  Reply upload(String path, String field, String fileName, byte[] content) throws Exception {
    String boundary = UUID.randomUUID().toString();
    String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    var body = new ByteArrayOutputStream();
    body.writeBytes(
        (part
                + "\"csrf\"\r\n\r\n"
                + formToken()
                + "\r\n"
                + part
                + "\""
                + field
                + "\"; filename=\""
                + fileName
                + "\"\r\n\r\n")
            .getBytes(UTF_8));
    body.writeBytes(content);
    body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
    return raw(
        "POST",
        path,
        body.toByteArray(),
        "Content-Type",
        "multipart/form-data; boundary=" + boundary);
  }

  private String formToken() throws Exception {
    Matcher token = FORM_TOKEN.matcher(page("login").text());
    assertThat(token.find()).as("a form token on the login page").isTrue();
    return token.group(1);
  }
}
