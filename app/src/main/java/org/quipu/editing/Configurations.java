package org.quipu.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.ObservationSettings;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Probe;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.RunConfiguration.ObservationKey;

/** Edits run configurations. */
public final class Configurations {
  /**
   * One colour in one place, queue or probe, whose residence times a run can observe.
   *
   * @param ownerId the place or probe, which has the statistics level
   * @param part "place", "queue", "depository" or "probe"
   */
  public record Observed(
      ObservationKey key, String ownerId, String ownerName, String part, String colorId) {}

  private Configurations() {}

  public static List<Observed> observable(Net net) {
    List<Observed> rows = new ArrayList<>();
    for (Level level : Level.of(net)) {
      for (Place place : level.page().places()) {
        boolean queueing = place.kind() instanceof PlaceKind.Queueing;
        String name = level.qualify(place.name());
        for (PlaceColor entry : place.colors()) {
          for (String part : queueing ? List.of("queue", "depository") : List.of("place")) {
            ObservationKey key = new ObservationKey(entry.id(), part.equals("queue"));
            rows.add(new Observed(key, place.id(), name, part, entry.colorId()));
          }
        }
      }
    }
    for (Probe probe : net.probes()) {
      for (Probe.Followed followed : probe.colors()) {
        ObservationKey key = new ObservationKey(followed.id(), false);
        rows.add(new Observed(key, probe.id(), probe.name(), "probe", followed.colorId()));
      }
    }
    return rows;
  }

  /** Adds a copy of a configuration, or with null one that chooses its own warm-up and length. */
  public static Addition add(Net net, @Nullable RunConfiguration original) {
    String id = new Ids(net).next("configuration");
    String name =
        Names.unique(
            original == null ? "configuration" : original.name(),
            net.configurationNames().stream());
    RunConfiguration added =
        original == null
            ? RunConfiguration.automatic(id, name)
            : original.withId(id).withName(name);
    return new Addition(net.withConfigurations(Lists.plus(net.configurations(), added)), id);
  }

  public static Net update(Net net, String id, UnaryOperator<RunConfiguration> change) {
    return net.withConfigurations(
        Lists.mapWhere(
            net.configurations(), configuration -> configuration.id().equals(id), change));
  }

  public static Net rename(Net net, String id, String text) {
    String name =
        Names.checked(
            text,
            net.configurations().stream()
                .filter(other -> !other.id().equals(id))
                .map(RunConfiguration::name));
    return update(net, id, configuration -> configuration.withName(name));
  }

  public static Net delete(Net net, String id) {
    return net.withConfigurations(
        Lists.without(net.configurations(), configuration -> configuration.id().equals(id)));
  }

  /** The methods that need several runs get enough of them to start with. */
  public static RunConfiguration withMethod(
      RunConfiguration configuration, RunConfiguration.Method method) {
    boolean tooFew =
        method != RunConfiguration.Method.BATCH_MEANS
            && configuration.replications().equals(Quantity.ONE);
    return configuration
        .withMethod(method)
        .withReplications(tooFew ? Quantity.of(10) : configuration.replications());
  }

  public static RunConfiguration withLevel(
      RunConfiguration configuration, List<Observed> rows, int level) {
    Map<String, Integer> levels = new HashMap<>(configuration.levels());
    rows.forEach(observed -> levels.put(observed.ownerId(), level));
    return configuration.withLevels(levels);
  }

  public static RunConfiguration withSettings(
      RunConfiguration configuration,
      List<Observed> rows,
      UnaryOperator<ObservationSettings> change) {
    Map<ObservationKey, ObservationSettings> settings = new HashMap<>(configuration.observations());
    for (Observed observed : rows) {
      settings.put(observed.key(), change.apply(configuration.observation(observed.key())));
    }
    return configuration.withObservations(settings);
  }
}
