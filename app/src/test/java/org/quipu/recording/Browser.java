package org.quipu.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Starts the machine's own Chromium, headless. Given both paths, Selenium downloads nothing. */
final class Browser {
  private static final List<String> USUAL =
      List.of("chromium", "chromium-browser", "google-chrome");

  private Browser() {}

  /** Skips the test where there is none, unless {@code QUIPU_BROWSER} names one. */
  static ChromeDriver start() {
    String named = Objects.requireNonNullElse(System.getenv("QUIPU_BROWSER"), "");
    Optional<File> browser = onPath(named.isEmpty() ? USUAL : List.of(named));
    Optional<File> driver = onPath(List.of("chromedriver"));
    if (browser.isEmpty() || driver.isEmpty()) {
      assertThat(named).as("QUIPU_BROWSER, since it or chromedriver is not on the path").isEmpty();
      String why =
          "SKIPPED: a recording's web page is not tested. Install chromium and chromium-driver.";
      System.err.println(why);
      Assumptions.abort(why);
    }
    ChromeOptions options = new ChromeOptions().setBinary(browser.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1280,800");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // It does not start as root otherwise.
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
        options);
  }

  private static Optional<File> onPath(List<String> commands) {
    String[] folders = System.getenv("PATH").split(File.pathSeparator, -1);
    return commands.stream()
        .flatMap(command -> Stream.of(folders).map(folder -> new File(folder, command)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }
}
