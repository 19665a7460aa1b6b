package org.riserva.ear;

import java.io.IOException;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.container.LifecycleException;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.shrinkwrap.api.Archive;

/**
 * Arquillian's container: a real Payara Server, started by the code behind {@code riserva server
 * start}, so that the tests also cover the generated domain.
 *
 * <p>Every test class asks for the shipped EAR. It is deployed once, from the very file that the
 * build made, and stays until the server stops.
 */
public final class PayaraContainer implements DeployableContainer<PayaraContainer.Configuration> {

  /** Registers the container. */
  public static final class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, PayaraContainer.class);
    }
  }

  /** Arquillian requires one; {@link TestServer} reads all that there is to configure. */
  public static final class Configuration implements ContainerConfiguration {
    @Override
    public void validate() {}
  }

  private DeploymentException failure;

  @Override
  public Class<Configuration> getConfigurationClass() {
    return Configuration.class;
  }

  @Override
  public ProtocolDescription getDefaultProtocol() {
    return new ProtocolDescription("Local");
  }

  @Override
  public ProtocolMetaData deploy(Archive<?> shippedEar) throws DeploymentException {
    // An EAR that failed to deploy would fail again, half a minute for each test class.
    if (failure == null) {
      try {
        TestServer.shared().start();
        return new ProtocolMetaData();
      } catch (IOException | InterruptedException e) {
        failure = new DeploymentException(e.getMessage(), e);
      }
    }
    throw failure;
  }

  @Override
  public void undeploy(Archive<?> shippedEar) {}

  @Override
  public void stop() throws LifecycleException {
    try {
      TestServer.shared().stop();
    } catch (IOException | InterruptedException e) {
      throw new LifecycleException(e.getMessage(), e);
    }
  }
}
