package org.riserva.web.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import freemarker.template.Configuration;
import freemarker.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TemplatesTest {
  /** Only the extension turns escaping on, and these directives would turn it off again. */
  @Test
  void everyTemplateParsesAndEscapesAllThatItShows() throws IOException {
    var freemarker = new Configuration(Configuration.VERSION_2_3_34);
    List<Path> templates;
    try (Stream<Path> files = Files.walk(Path.of("src/main/webapp/WEB-INF/pages"))) {
      templates = files.filter(Files::isRegularFile).toList();
    }

    assertThat(templates)
        .isNotEmpty()
        .allSatisfy(
            file -> {
              String source = Files.readString(file);
              assertThat(file).hasExtension("ftlh");
              assertThat(source)
                  .doesNotContainIgnoringCase(
                      "no_esc", "noEsc", "noautoesc", "outputformat", "<#ftl");
              assertThatCode(() -> new Template(file.toString(), source, freemarker))
                  .doesNotThrowAnyException();
            });
  }
}
