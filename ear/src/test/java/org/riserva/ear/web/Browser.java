package org.riserva.ear.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, worked by the words that a user sees. */
final class Browser implements AutoCloseable {
  private static final int WIDE = 1280;
  private static final int PHONE = 360;

  /** It warns of a DevTools binding that these tests do not use. */
  private static final Logger DEVTOOLS = Logger.getLogger("org.openqa.selenium.devtools");

  private final URI address;
  private final ChromeDriver driver;

  Browser(URI address) {
    this.address = address;
    DEVTOOLS.setLevel(Level.SEVERE);
    var options =
        new ChromeOptions()
            .setBinary(Programs.require("chromium", "chromium-browser", "google-chrome"));
    // The sandbox does not start as root, and the browser opens nothing but the test's own server.
    options.addArguments(
        "--headless=new",
        "--no-sandbox",
        "--disable-dev-shm-usage",
        "--disable-gpu",
        "--no-proxy-server",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + address.getHost());
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.require("chromedriver"))
                .build(),
            options);
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
    resize(WIDE);
  }

  /** Logs in by keyboard alone. */
  void logIn(Client user) {
    open("login");
    field("User name").sendKeys(user.name, Keys.TAB);
    leave(() -> driver.switchTo().activeElement().sendKeys(user.password, Keys.ENTER));
    assertThat(text()).contains("Log out");
  }

  void open(String path) {
    driver.get(address.resolve(path).toString());
  }

  /** Follows the first link or presses the first button with these words. */
  void click(String words) {
    click(By.xpath("//*[self::a or self::button][normalize-space(text())='" + words + "']"));
  }

  void click(By target) {
    leave(() -> driver.findElement(target).click());
  }

  WebElement field(String label) {
    return driver.findElement(
        By.id(
            driver
                .findElement(By.xpath("//label[starts-with(., '" + label + "')]"))
                .getDomAttribute("for")));
  }

  void type(String label, String text) {
    field(label).clear();
    field(label).sendKeys(text);
  }

  void choose(String label, String option) {
    field(label).findElement(By.xpath("option[contains(., '" + option + "')]")).click();
  }

  void attach(String label, List<Path> files) {
    field(label).sendKeys(files.stream().map(Path::toString).collect(Collectors.joining("\n")));
  }

  String text() {
    return (String) driver.executeScript("return document.body.innerText");
  }

  String path() {
    return URI.create(driver.getCurrentUrl()).getPath();
  }

  List<String> links(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .map(link -> link.getDomAttribute("href"))
        .toList();
  }

  /** Fetches a link's target with the browser's session. */
  String fetch(String words) {
    return (String)
        driver.executeAsyncScript(
            "fetch(arguments[0].href).then(reply => reply.text()).then(arguments[1])",
            driver.findElement(By.linkText(words)));
  }

  /** Waits, without reloading, until the page says something. */
  void awaitText(String text) {
    await(() -> text().contains(text));
  }

  /**
   * Holds the page to what every page must be: accessible, drawn, within a phone's width and free
   * of errors.
   */
  void inspect() {
    String page = driver.getCurrentUrl();
    assertThat(text()).as(page).doesNotContain("Something went wrong");
    await(
        () ->
            (Boolean)
                driver.executeScript(
                    "return [...document.querySelectorAll('.chart')].every(chart => chart.querySelector('canvas'))"));
    // Our templates use neither element, so one that is there came from a user's text.
    assertThat(driver.findElements(By.cssSelector("body b, body script"))).as(page).isEmpty();
    Results audit = new AxeBuilder().setLegacyMode(true).analyze(driver);
    assertThat(audit.getErrorMessage()).isNull();
    assertThat(audit.getPasses()).isNotEmpty();
    assertThat(
            audit.getViolations().stream()
                .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
                .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml()))
        .as(page)
        .isEmpty();
    resize(PHONE);
    assertThat((Long) driver.executeScript("return document.documentElement.scrollWidth"))
        .as(page)
        .isLessThanOrEqualTo(PHONE);
    resize(WIDE);
    // A breach of the content security policy is logged here too. A refused page logs its own
    // status.
    assertThat(
            driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage))
        .as(page)
        .allMatch(
            message ->
                message.matches(".*responded with a status of 4.*")
                    && !message.contains("/assets/"));
  }

  @Override
  public void close() {
    driver.quit();
  }

  private void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  private void leave(Runnable action) {
    driver.executeScript("window.left = true");
    action.run();
    await(
        () ->
            (Boolean)
                driver.executeScript("return !window.left && document.readyState === 'complete'"));
  }

  private void await(Supplier<Boolean> condition) {
    new WebDriverWait(driver, Duration.ofMinutes(3), Duration.ofMillis(100))
        .ignoring(WebDriverException.class)
        .withMessage(this::text)
        .until(unused -> condition.get());
  }
}
