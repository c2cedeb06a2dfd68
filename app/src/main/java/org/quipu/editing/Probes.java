package org.quipu.editing;

import java.util.function.UnaryOperator;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.Probe;

/** Edits probes. */
public final class Probes {
  private Probes() {}

  /** Adds a probe from entering one place to leaving another. */
  public static Addition add(Net net, Place start, Place end) {
    Ids ids = new Ids(net);
    Probe probe =
        new Probe(
            ids.next("probe"),
            Names.unique(
                start.equals(end) ? "time in " + start.name() : start.name() + " to " + end.name(),
                net.probes().stream().map(Probe::name)),
            start.id(),
            Probe.Trigger.ENTRY,
            end.id(),
            Probe.Trigger.EXIT,
            start.colors().stream()
                .map(entry -> new Probe.Followed(ids.next("followed"), entry.colorId()))
                .toList());
    return new Addition(net.withProbes(Lists.plus(net.probes(), probe)), probe.id());
  }

  public static Net update(Net net, String id, UnaryOperator<Probe> change) {
    return net.withProbes(Lists.mapWhere(net.probes(), probe -> probe.id().equals(id), change));
  }

  public static Net rename(Net net, String id, String text) {
    String name =
        Names.checked(
            text, net.probes().stream().filter(probe -> !probe.id().equals(id)).map(Probe::name));
    return update(net, id, probe -> probe.withName(name));
  }

  public static boolean follows(Probe probe, String colorId) {
    return probe.colors().stream().anyMatch(followed -> followed.colorId().equals(colorId));
  }

  public static Net toggleColor(Net net, String id, String colorId) {
    Probe.Followed added = new Probe.Followed(new Ids(net).next("followed"), colorId);
    UnaryOperator<Probe> toggle =
        probe ->
            probe.withColors(
                follows(probe, colorId)
                    ? Lists.without(probe.colors(), followed -> followed.colorId().equals(colorId))
                    : Lists.plus(probe.colors(), added));
    return References.mended(update(net, id, toggle));
  }

  public static Net delete(Net net, String id) {
    return References.mended(
        net.withProbes(Lists.without(net.probes(), probe -> probe.id().equals(id))));
  }
}
