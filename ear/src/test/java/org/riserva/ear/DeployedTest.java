package org.riserva.ear;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riserva.server.Installation;
import org.riserva.server.client.ApiClient;
import org.riserva.server.client.BundleZip;

/**
 * A test that uses the shipped EAR from outside, as its users do. All such tests share one server
 * and one archive, so each names its own entities and users.
 */
@ExtendWith(ArquillianExtension.class)
public abstract class DeployedTest {

  @Deployment(testable = false)
  public static EnterpriseArchive shippedEar() throws IOException {
    return ShrinkWrap.createFromZipFile(
        EnterpriseArchive.class, Installation.fromLauncher().ear().toFile());
  }

  protected static TestServer server() {
    return TestServer.shared();
  }

  /** One of the examples, zipped, as the bundle of another entity. */
  protected static byte[] example(String name, String entity) throws IOException {
    Path folder = Installation.launcherPath("riserva.examples").resolve(name);
    return BundleZip.of(folder, Map.of("entity", entity));
  }

  protected static ApiClient admin() {
    return server().as("admin", server().adminPassword());
  }
}
