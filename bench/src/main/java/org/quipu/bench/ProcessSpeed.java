package org.quipu.bench;

import static org.quipu.net.Distribution.exponential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.speed.SyntheticNets;

/**
 * Targets about whole processes that need no peer: {@code ProcessSpeed [TURNS
 * [memory|core|paths|lanes|auto]]}.
 */
public record ProcessSpeed(Path folder, int turns) {

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("quipu-speed");
    Processes.measure(folder, Processes.quipu("--version"));
    ProcessSpeed speed =
        new ProcessSpeed(folder, arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3);
    String part = arguments.length > 1 ? arguments[1] : "";
    if (part.isEmpty() || part.equals("memory")) {
      speed.memory();
    }
    if (part.isEmpty() || part.equals("core")) {
      speed.secondCore();
    }
    if (part.isEmpty() || part.equals("paths")) {
      speed.paths();
    }
    if (part.isEmpty() || part.equals("lanes")) {
      speed.oddLanes();
    }
    if (part.isEmpty() || part.equals("auto")) {
      speed.automaticChoice();
    }
    Processes.deleteFolder(folder);
  }

  private static ProcessBuilder run(String model, String options) {
    return run(FixedModel.shared(model), options);
  }

  private static ProcessBuilder run(Path model, String options) {
    List<String> words = new ArrayList<>(List.of("run", model.toString(), "--seed=1"));
    words.addAll(List.of(options.split(" ")));
    return Processes.quipu(words.toArray());
  }

  /**
   * The medians of groups of processes, each group running at once, and the groups taking turns.
   */
  private double[] medians(ToDoubleFunction<Processes.Cost> figure, ProcessBuilder[]... groups)
      throws IOException, InterruptedException {
    List<List<Processes.Cost>> costs = new ArrayList<>();
    Arrays.stream(groups).forEach(group -> costs.add(new ArrayList<>()));
    for (int turn = 0; turn < turns; turn++) {
      for (int i = 0; i < groups.length; i++) {
        costs.get(i).add(Processes.measure(folder, groups[i]));
      }
    }
    return costs.stream().mapToDouble(each -> Processes.median(each, figure)).toArray();
  }

  private static ProcessBuilder[] together(ProcessBuilder... processes) {
    return processes;
  }

  private void secondCore() throws IOException, InterruptedException {
    headerOfGains();
    gain("qpme/pepsy-bcmp2", "--length=3.2e9 --replications=8", "auto");
    gain("qpme/pepsy-bcmp2", "--length=3.2e9", "time-parallel");
    gain("bench/lanes-6x10", "--length=1e6", "pipeline");
    gain("bench/lanes-6x10", "--length=1e7", "pipeline");
    gain("bench/layered", "--length=8e6", "pipeline");
    gain("bench/layered", "--length=3e7", "pipeline");
  }

  private static void headerOfGains() {
    Table.header("Run", "One thread, s", "Two threads, s", "Speed-up", "Ceiling", "Share");
  }

  /** Closed and mixed nets, with no option but a precision that takes one thread about 20 s. */
  private void paths() throws IOException, InterruptedException {
    headerOfGains();
    gain("qpme/ispass03", "--precision=0.0022", "auto");
    gain("qpme/SjAS04Model_6AS-L5", "--precision=0.008", "auto");
    gain("mixed", saved("mixed", mixed()), "--precision=0.0015", "auto");
  }

  /** An odd number of lanes, so that one of them has to be cut. */
  private void oddLanes() throws IOException, InterruptedException {
    headerOfGains();
    gain("lanes-5x8", saved("lanes", SyntheticNets.lanes(5, 8)), "--length=3e7", "auto");
  }

  private Path saved(String name, Net net) throws IOException {
    Path file = folder.resolve(name + ".qpe");
    ModelFiles.save(net, null, file);
    return file;
  }

  /** Thirty users and a stream of batch jobs share a CPU. */
  private static Net mixed() {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("Users", Strategy.IS, 1).service(exponential(0.02)).tokens(30);
    net.queueingPlace("Source", Strategy.IS, 1).service(exponential(0.25)).tokens(1);
    net.queueingPlace("CPU", Strategy.PS, 1).service(exponential(1));
    net.queueingPlace("Batch", "CPU").service(exponential(1));
    net.queueingPlace("Disk", Strategy.FCFS, 1).service(exponential(1));
    net.transition("ask").from("Users").to("CPU");
    net.transition("read").from("CPU").to("Disk");
    net.transition("answer").from("Disk").to("Users");
    net.transition("arrive").from("Source").to("Source").to("Batch");
    return net.transition("leave").from("Batch").build();
  }

  private void gain(String model, String options, String engine)
      throws IOException, InterruptedException {
    gain(model, FixedModel.shared(model), options, engine);
  }

  private void gain(String name, Path model, String options, String engine)
      throws IOException, InterruptedException {
    String one = options + " --engine=sequential";
    double[] seconds =
        medians(
            Processes.Cost::seconds,
            together(run(model, one)),
            together(run(model, options + " --threads=2 --engine=" + engine)),
            together(run(model, one), run(model, one)));
    double speedUp = seconds[0] / seconds[1];
    double ceiling = 2 * seconds[0] / seconds[2];
    Table.row(
        name + " " + options + ", " + engine,
        seconds[0],
        seconds[1],
        speedUp,
        ceiling,
        speedUp / ceiling);
  }

  private void automaticChoice() throws IOException, InterruptedException {
    Table.header("Model", "Length", "sequential, s", "auto, s", "Ratio");
    Map<String, Double> lengths = new LinkedHashMap<>();
    lengths.put("qpme/pepsy-bcmp2", 1e9);
    lengths.put("qpme/ispass03", 1e8);
    lengths.put("qpme/ispass03-02", 1e8);
    lengths.put("qpme/SjAS04Model_6AS-L5", 1e7);
    lengths.put("qpme/SPECjms2007Model", 300.0);
    lengths.put("bench/lanes-2x2", 2e7);
    lengths.put("bench/lanes-6x10", 1.5e6);
    lengths.put("bench/layered", 3e6);
    for (Map.Entry<String, Double> model : lengths.entrySet()) {
      for (double length : new double[] {model.getValue() / 20, model.getValue()}) {
        double[] seconds =
            medians(
                Processes.Cost::seconds,
                together(run(model.getKey(), "--engine=sequential --length=" + length)),
                together(run(model.getKey(), "--length=" + length)));
        Table.row(model.getKey(), length, seconds[0], seconds[1], seconds[1] / seconds[0]);
      }
    }
  }

  private void memory() throws IOException, InterruptedException {
    Table.header("Level 4", "Peak resident, MB", "Ten times as long, MB");
    double[] megabytes =
        medians(
            Processes.Cost::megabytes,
            together(run("bench/layered", "--level=4 --length=2e6")),
            together(run("bench/layered", "--level=4 --length=2e7")));
    Table.row("bench/layered", megabytes[0], megabytes[1]);
  }
}
