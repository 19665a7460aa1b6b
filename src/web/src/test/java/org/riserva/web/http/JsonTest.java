package org.riserva.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.riserva.archive.people.Role;

class JsonTest {
  record Granted(Role role) {}

  @Test
  void constantsKeepTheirDotsInATurkishLocale() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      var granted = new Granted(Role.ADMINISTRATOR);
      byte[] written = Json.write(granted);
      assertThat(new String(written, UTF_8)).contains("\"administrator\"");
      assertThat(Json.read(written, Granted.class)).isEqualTo(granted);
    } finally {
      Locale.setDefault(usual);
    }
  }
}
