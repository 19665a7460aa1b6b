package org.riserva.ear;

import java.io.IOException;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riserva.server.Installation;
import org.riserva.server.client.ApiClient;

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

  protected static ApiClient admin() {
    return server().as("admin", server().adminPassword());
  }
}
