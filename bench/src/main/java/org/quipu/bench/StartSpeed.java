package org.quipu.bench;

import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Times the start of the window from outside, by watching the screen: {@code StartSpeed [TURNS
 * [LAUNCHER]]}. It needs an empty, dark screen of 1280 by 720 with a window manager, as under Xvfb.
 */
public final class StartSpeed {
  private static final int POLL_MILLIS = 20;
  private static final int PATIENCE_SECONDS = 30;

  /** Seconds until each is on the screen. */
  private record Seen(double window, double net, double controls) {}

  private final Robot robot = new Robot();

  /** A thin band, since looking at more would take time from the start. */
  private final Rectangle canvas;

  /** Across the menus' names, to the right of where the first frame has the file's. */
  private final Rectangle menus = new Rectangle(320, 38, 130, 4);

  private StartSpeed() throws AWTException {
    Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
    canvas = new Rectangle(60, screen.height / 2 + 14, screen.width - 420, 12);
  }

  public static void main(String[] args) throws AWTException, IOException, InterruptedException {
    // Through GTK, each look at the screen is slow.
    System.setProperty("awt.robot.gtk", "false");
    int turns = args.length > 0 ? Integer.parseInt(args[0]) : 9;
    Path root = Path.of(System.getProperty("quipu.root"));
    String launcher = args.length > 1 ? args[1] : root.resolve("quipu").toString();
    Path shared = Path.of(System.getProperty("quipu.shared"), "models", "qpme");
    new ProcessBuilder(launcher, "--version").inheritIO().start().waitFor();
    StartSpeed speed = new StartSpeed();
    System.out.println("| Opening | Window | Net | Controls |\n|---|---|---|---|");
    speed.report("nothing", turns, List.of(launcher));
    for (Path model :
        List.of(
            root.resolve("assets/examples/web-shop.qpe"),
            shared.resolve("SjAS04Model_6AS-L5.qpe"),
            shared.resolve("SPECjms2007Model.qpe"))) {
      if (Files.exists(model)) {
        speed.report(
            String.valueOf(model.getFileName()), turns, List.of(launcher, model.toString()));
      }
    }
  }

  private void report(String name, int turns, List<String> command)
      throws IOException, InterruptedException {
    List<Seen> starts = new ArrayList<>();
    for (int turn = 0; turn < turns; turn++) {
      starts.add(watch(command));
    }
    System.out.printf(
        "| %s | %s | %s | %s |%n",
        name,
        spread(starts.stream().mapToDouble(Seen::window).toArray()),
        spread(starts.stream().mapToDouble(Seen::net).toArray()),
        spread(starts.stream().mapToDouble(Seen::controls).toArray()));
  }

  private static String spread(double[] seconds) {
    return Processes.seconds(
        Arrays.stream(seconds).mapToObj(each -> new Processes.Cost(each, 0)).toList());
  }

  /** The window is there when the canvas is light, and the net or a menu when ink lies on that. */
  private Seen watch(List<String> command) throws IOException, InterruptedException {
    while (lightShare(canvas) > 0) {
      Thread.sleep(POLL_MILLIS);
    }
    Path home = Files.createTempDirectory("quipu-start");
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("QUIPU_HOME", home.toString());
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      double window = await(start, canvas, 1);
      double net = await(start, canvas, 0.999);
      return new Seen(window, net, await(start, menus, 0.99));
    } finally {
      process.destroyForcibly().waitFor();
      Processes.deleteFolder(home);
    }
  }

  /** Waits until an area is mostly light, but no more than a share of it. */
  private double await(long start, Rectangle area, double mostLight) throws InterruptedException {
    while (true) {
      double light = lightShare(area);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (light > 0.6 && light <= mostLight) {
        return seconds;
      }
      if (seconds > PATIENCE_SECONDS) {
        throw new IllegalStateException("Nothing was drawn in " + area + ".");
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  private double lightShare(Rectangle area) {
    BufferedImage image = robot.createScreenCapture(area);
    int light = 0;
    int all = 0;
    for (int y = 0; y < area.height; y += 3) {
      for (int x = 0; x < area.width; x += 2) {
        light += (image.getRGB(x, y) >> 8 & 255) > 200 ? 1 : 0;
        all++;
      }
    }
    return (double) light / all;
  }
}
