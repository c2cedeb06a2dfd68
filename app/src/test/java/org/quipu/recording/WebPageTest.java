package org.quipu.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quipu.cli.Invocation.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.quipu.simulation.Engine;

/** A recording's web page, in a real browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WebPageTest {
  private static final String NAME = "</script><img src=x onerror=alert(1)> & \"{{cues}}\" $1 待";

  @TempDir Path folder;
  private ChromeDriver browser;

  /** Here, and not before all, so that each test is counted as skipped. */
  @BeforeEach
  void startBrowser() {
    browser = browser == null ? Browser.start() : browser;
  }

  /** A fault in the script, or a request that the page's policy has blocked, would be logged. */
  @AfterEach
  void theBrowserHadNothingToSay() {
    if (browser != null) {
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }
  }

  @AfterAll
  void quitBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  private Path record(String queue, Engine engine) {
    Path page = folder.resolve("run.html");
    KnownRuns.recorder(KnownRuns.clockwork(queue), queue, engine, 9.75).write(page);
    return page;
  }

  private void open(Path page) throws Exception {
    browser.get(page.toUri().toString());
    await(() -> element("play").isEnabled());
  }

  private WebElement element(String id) {
    return browser.findElement(By.id(id));
  }

  private String text(String id) {
    return element(id).getDomProperty("textContent");
  }

  private int position() {
    return Integer.parseInt(element("time").getDomProperty("value"));
  }

  private void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private void slideTo(int position) {
    browser.executeScript(
        "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
        element("time"),
        position);
  }

  private List<String> texts(String selector) {
    Object all =
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(one => one.textContent)",
            selector);
    return ((List<?>) all).stream().map(String::valueOf).toList();
  }

  private String drawing() {
    return element("stage").getDomProperty("innerHTML");
  }

  @Test
  void theKeysStepThroughTheEventsInTheirOrder() throws Exception {
    open(record("CPU", Engine.SEQUENTIAL));
    String start = drawing();

    press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    await(() -> text("text").contains("CPU served 1 token, leave fired"));
    assertThat(text("clock")).isEqualTo("Time 2.500");

    press(Keys.ARROW_LEFT);
    assertThat(text("clock")).isEqualTo("Time 2.000");
    assertThat(text("text")).contains("arrive fired");

    press(Keys.END);
    assertThat(text("clock")).isEqualTo("Time 9.750");
    assertThat(texts("#stage [data-layer] text")).as("10 came, and 3 left").containsExactly("7");

    press(Keys.HOME);
    assertThat(drawing()).isEqualTo(start);
  }

  @Test
  void itPlaysPausesAndStopsAtTheEnd() throws Exception {
    open(record("CPU", Engine.SEQUENTIAL));

    press(" ");
    await(() -> position() > 0);
    assertThat(text("play")).isEqualTo("Pause");
    element("play").click();
    int paused = position();
    browser.executeAsyncScript(
        "requestAnimationFrame(() => requestAnimationFrame(() => arguments[0]()))");
    assertThat(position()).isEqualTo(paused);

    press(">>>", Keys.ENTER);
    assertThat(element("speed").getDomProperty("value")).isEqualTo("8");
    await(() -> text("play").equals("Play"));
    assertThat(text("clock")).isEqualTo("Time 9.750");
  }

  @Test
  void aTokenMovesBetweenAnyTwoMoments() throws Exception {
    open(record("CPU", Engine.SEQUENTIAL));
    By token = By.cssSelector("#stage [transform] circle");
    while (browser.findElements(token).isEmpty()) {
      assertThat(position()).isLessThan(5_000);
      slideTo(position() + 100);
    }
    String place = "return arguments[0].getBoundingClientRect().x";
    WebElement moving = browser.findElement(token);
    Number before = (Number) browser.executeScript(place, moving);

    slideTo(position() + 20);

    assertThat(((Number) browser.executeScript(place, moving)).doubleValue())
        .as("from the queue to the depository")
        .isGreaterThan(before.doubleValue());
  }

  @Test
  void namesStayTextInASandboxedFrame() throws Exception {
    record(NAME, Engine.PIPELINE);
    String host = "<iframe src='run.html' sandbox='allow-scripts' width=1100 height=600></iframe>";
    browser.get(Files.writeString(folder.resolve("course.html"), host).toUri().toString());
    browser.switchTo().frame(0);
    await(() -> element("play").isEnabled());

    element("time").sendKeys(Keys.END);
    for (int steps = 0; steps < 3 && !text("text").contains(NAME); steps++) {
      element("back").click();
    }
    assertThat(text("text")).contains(NAME);

    assertThat(texts("h1")).containsExactly(NAME);
    assertThat(texts("#stage text"))
        .anyMatch(text -> text.startsWith("</script>"))
        .anyMatch(text -> text.startsWith("LP 2 · time"));
    assertThat(texts(".wide text")).contains("LP 1", "LP 2", "horizon");
    assertThat(texts(".small text")).anyMatch(text -> text.startsWith("Tokens"));
    assertThat(texts("img")).isEmpty();
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
  }

  @Test
  void aPhoneHasEveryControlInReachAndNothingOffItsSide() throws Exception {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 640, "deviceScaleFactor", 2, "mobile", true));
    try {
      open(record(NAME, Engine.PIPELINE));

      for (String id : List.of("back", "play", "step", "time", "speed", "larger", "stage")) {
        Rectangle box = element(id).getRect();
        assertThat(box.x + box.width).as(id).isBetween(36, 360);
        assertThat(box.y + box.height).as(id).isBetween(32, 640);
      }
      assertThat(browser.findElement(By.className("wide")).isDisplayed()).isFalse();
      assertThat(browser.findElement(By.className("narrow")).getRect().width).isBetween(300, 360);
      assertThat(element("stage").getDomProperty("scrollWidth")).asInt().isLessThan(360);
      element("larger").click();
      assertThat(element("stage").getDomProperty("scrollWidth")).asInt().isGreaterThan(450);
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
