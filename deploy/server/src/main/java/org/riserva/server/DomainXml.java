package org.riserva.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Turns Payara's stock {@code domain.xml} into ours.
 *
 * <p>A stock domain listens on every address for HTTP, HTTPS, administration, IIOP, JMX, JMS and
 * Hazelcast, and reports to its vendor. Ours opens HTTP and administration alone, and the data grid
 * in a cluster. Each edit insists on finding its element, so that a new Payara release cannot
 * reopen a port unnoticed.
 */
final class DomainXml {
  /** As in the launcher: left alone, the JIT compiler takes a core from the first close. */
  private static final List<String> COMPILER_OPTIONS =
      List.of(
          "-XX:FreqInlineSize=120",
          "-XX:InlineSmallCode=1000",
          "-XX:LoopMaxUnroll=8",
          "-XX:Tier4InvocationThreshold=100000",
          "-XX:Tier4MinInvocationThreshold=20000",
          "-XX:Tier4CompileThreshold=200000",
          "-XX:Tier4BackEdgeThreshold=400000");

  private static final String STALLED_MILLIS = "120000";

  private static final Pattern HEAP_OPTION =
      Pattern.compile("-Xmx|-XX:MaxHeapSize|-XX:MaxRAM(Percentage)?=");
  private static final Pattern COLLECTOR_OPTION = Pattern.compile("-XX:\\+Use\\w+GC");

  private final Document document;

  private DomainXml(Document document) {
    this.document = document;
  }

  static void generate(Path stock, Path target, ServerSettings settings) throws IOException {
    try {
      var xml =
          new DomainXml(
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .parse(stock.toFile()));
      // The template for further instances is never run, but Payara will not start without it.
      Element template = xml.find("//config[@name='default-config']").get(0);
      Node configs = template.getParentNode();
      configs.removeChild(template);
      xml.listen(settings);
      xml.closeOtherServices();
      xml.joinGrid(settings);
      xml.closeAdministration();
      xml.configureJvm(settings);
      configs.appendChild(template);
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(xml.document), new StreamResult(target.toFile()));
    } catch (ParserConfigurationException | SAXException | TransformerException e) {
      throw new IOException("Cannot make a domain from " + stock + ": " + e.getMessage(), e);
    }
  }

  private void listen(ServerSettings settings) throws ServerException {
    String http = "//network-listener[@name='http-listener-1']";
    set(http, "address", settings.host().getHostAddress());
    set(http, "port", Integer.toString(settings.port()));
    String admin = "//network-listener[@name='admin-listener']";
    set(admin, "address", ServerSettings.LOOPBACK);
    set(admin, "port", Integer.toString(ServerSettings.adminPort(settings.port())));

    set("//protocol/http", "xpowered-by", "false");
    set("//protocol/http", "server-header", "false");
    set("//protocol/http", "http2-enabled", "false");
    String protocol = "//protocol[@name='http-listener-1']/http";
    set(protocol, "scheme-mapping", "X-Forwarded-Proto");
    // Payara takes this from the listener, and ignores it in web.xml.
    set(protocol, "cookie-same-site-enabled", "true");
    set(protocol, "cookie-same-site-value", "Lax");
    // A request may take as long as it needs. Only a client that moves no byte is given up.
    set(protocol, "request-timeout-seconds", "-1");
    set("//transport[@name='tcp']", "read-timeout-millis", STALLED_MILLIS);
    set("//transport[@name='tcp']", "write-timeout-millis", STALLED_MILLIS);
    // The stock five threads would let five slow uploads stall everyone else.
    set("//thread-pool[@name='http-thread-pool']", "max-thread-pool-size", "128");
  }

  private void closeOtherServices() throws ServerException {
    remove("//network-listener[@name='http-listener-2'] | //protocol[@name='http-listener-2']");
    set("//virtual-server[@id='server']", "network-listeners", "http-listener-1");
    set("//iiop-listener | //jmx-connector", "enabled", "false");
    set("//iiop-listener | //jmx-connector", "address", ServerSettings.LOOPBACK);
    set("//hazelcast-config-specific-configuration", "enabled", "false");
    // These would answer without a login, and the application serves /openapi itself.
    set("//microprofile-metrics-configuration", "enabled", "false");
    Element openApi = add("//config", "microprofile-openapi-configuration");
    openApi.setAttribute("enabled", "false");
    openApi.setAttribute("endpoint", "payara-openapi"); // even when off, it holds on to its path
    add("//config", "phone-home-runtime-configuration").setAttribute("enabled", "false");
    add("//config", "jms-service").setAttribute("type", "DISABLED");
    for (Element url : find("//jdbc-connection-pool/property[@name='URL']")) {
      url.setAttribute("value", url.getAttribute("value").replace(";AUTO_SERVER=TRUE", ""));
    }
  }

  private void joinGrid(ServerSettings settings) throws ServerException {
    Optional<GridSettings> grid = GridSettings.of(settings);
    if (grid.isPresent()) {
      set("//hazelcast-config-specific-configuration", "enabled", "true");
      for (var attribute : grid.get().attributes().entrySet()) {
        set("//hazelcast-runtime-configuration", attribute.getKey(), attribute.getValue());
      }
    }
  }

  private void closeAdministration() throws ServerException {
    // Servers of a domain know each other by this value, and every download has the same one.
    set("//secure-admin", "special-admin-indicator", UUID.randomUUID().toString());
    remove("//secure-admin-principal");
    Element folders = add("//admin-service", "das-config");
    folders.setAttribute("autodeploy-enabled", "false");
    folders.setAttribute("dynamic-reload-enabled", "false");
  }

  private void configureJvm(ServerSettings settings) throws ServerException {
    remove("//jvm-options[starts-with(., '-Xmx')]");
    remove("//jvm-options[contains(., 'OSGiBundlesToStart') or contains(., 'osgi.shell.telnet')]");
    // An option on the command line would override the user's, or clash with it.
    String chosen = settings.environment().getOrDefault("JAVA_TOOL_OPTIONS", "");
    if (!HEAP_OPTION.matcher(chosen).find()) {
      addJvmOption("-Xmx2g");
    }
    if (!COLLECTOR_OPTION.matcher(chosen).find()) {
      addJvmOption("-XX:+UseParallelGC");
    }
    for (String option : COMPILER_OPTIONS) {
      addJvmOption(option);
    }
    if (!chosen.contains("-Djava.io.tmpdir=")) {
      addJvmOption("-Djava.io.tmpdir=${com.sun.aas.instanceRoot}/" + Domain.TEMPORARY);
    }
    // It also puts the domain's path near the start of the command line, where Domain looks.
    addJvmOption("-XX:ErrorFile=${com.sun.aas.instanceRoot}/logs/jvm-error-%p.log");
    addJvmOption("-Dhazelcast.phone.home.enabled=false");
    addJvmOption("-Dhazelcast.socket.bind.any=false");
    // Payara reads its own settings from the grid within requests, so a frozen node holds up the
    // others' requests until it is dropped, which would take a minute.
    addJvmOption("-Dhazelcast.max.no.heartbeat.seconds=20");
    addJvmOption("-Dh2.bindAddress=" + ServerSettings.LOOPBACK);
    addJvmOption("-Dfile.encoding=UTF-8");
  }

  private void addJvmOption(String option) throws ServerException {
    add("//java-config", "jvm-options").setTextContent(option);
  }

  private Element add(String parent, String name) throws ServerException {
    return (Element) find(parent).get(0).appendChild(document.createElement(name));
  }

  private void set(String path, String attribute, String value) throws ServerException {
    find(path).forEach(element -> element.setAttribute(attribute, value));
  }

  private void remove(String path) throws ServerException {
    find(path).forEach(element -> element.getParentNode().removeChild(element));
  }

  private List<Element> find(String path) throws ServerException {
    try {
      var nodes =
          (NodeList)
              XPathFactory.newDefaultInstance()
                  .newXPath()
                  .evaluate(path, document, XPathConstants.NODESET);
      if (nodes.getLength() == 0) {
        throw new ServerException("This Payara release is not supported: its domain lacks " + path);
      }
      return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
    } catch (XPathExpressionException e) {
      throw new IllegalArgumentException(path, e);
    }
  }
}
