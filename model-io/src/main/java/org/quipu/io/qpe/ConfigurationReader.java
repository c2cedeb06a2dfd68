package org.quipu.io.qpe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quipu.net.ObservationSettings;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.RunConfiguration.Method;
import org.quipu.net.RunConfiguration.ObservationKey;
import org.quipu.net.RunConfiguration.StoppingRule;

/** Gathers each run configuration from the settings that are scattered over the file. */
final class ConfigurationReader {
  private static final int MAX_CONFIGURATIONS = 1000;

  private final FieldReader fields;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, List<Draft>> byName = new HashMap<>();

  private record Draft(
      Element element,
      Method method,
      Map<String, Integer> levels,
      Map<ObservationKey, ObservationSettings> observations) {}

  ConfigurationReader(Element net, FieldReader fields) {
    this.fields = fields;
    for (Element element : configurationsIn(net)) {
      if (drafts.size() == MAX_CONFIGURATIONS) {
        throw fields.error(
            element, "the limit of " + MAX_CONFIGURATIONS + " run configurations is passed.");
      }
      int scenario = fields.choice(element, "scenario", Spellings.SCENARIOS);
      Method method = Method.values()[Math.max(scenario, 0)];
      Draft draft = new Draft(element, method, new HashMap<>(), new HashMap<>());
      drafts.add(draft);
      byName
          .computeIfAbsent(element.token("configuration-name"), name -> new ArrayList<>())
          .add(draft);
    }
  }

  static List<Element> configurationsIn(Element net) {
    List<Element> found = net.items("meta-attribute");
    found.removeIf(element -> !isSetting(element));
    return found;
  }

  /** Recognises a setting by its attributes, since its type may be misspelt or missing. */
  static boolean isSetting(Element meta) {
    String type = meta.token("xsi:type");
    return meta.has("configuration-name")
        && (type.isEmpty() || type.regionMatches(true, 0, "simqpn", 0, 6));
  }

  /** Takes the statistics levels of a place or probe. */
  void readLevels(Element owner) {
    for (Element setting : owner.items("meta-attribute")) {
      for (Draft draft : draftsFor(setting)) {
        int level = fields.whole(setting, "statsLevel", RunConfiguration.DEFAULT_LEVEL);
        if (level != RunConfiguration.DEFAULT_LEVEL || !Spellings.isMarkedDefault(setting, false)) {
          draft.levels.putIfAbsent(owner.token("id"), level);
        }
      }
    }
  }

  /** Takes the settings for the residence times of a colour in a place or probe. */
  void readObservations(Element color) {
    for (Element setting : color.items("meta-attribute")) {
      for (Draft draft : draftsFor(setting)) {
        readSide(color, setting, draft, false);
        readSide(color, setting, draft, true);
      }
    }
  }

  private List<Draft> draftsFor(Element setting) {
    if (!isSetting(setting)) {
      return List.of();
    }
    List<Draft> named = byName.getOrDefault(setting.token("configuration-name"), List.of());
    String id = setting.token("quipu:configuration");
    return id.isEmpty()
        ? named
        : named.stream().filter(draft -> draft.element.token("id").equals(id)).toList();
  }

  private void readSide(Element color, Element setting, Draft draft, boolean inQueue) {
    Side side = new Side(setting, inQueue);
    ObservationSettings usual = ObservationSettings.DEFAULT;
    ObservationSettings settings =
        new ObservationSettings(
            side.number(Spellings.significance(draft.method), usual.significance()),
            side.number("reqAbsPrc", usual.absolutePrecision()),
            side.number("reqRelPrc", usual.relativePrecision()),
            side.whole("batchSize", usual.batchSize()),
            side.whole("minBatches", usual.minBatches()),
            side.whole("numBMeansCorlTested", usual.correlationBatches()),
            side.number("bucketSize", usual.bucketSize()),
            side.whole("maxBuckets", usual.maxBuckets()),
            side.whole("minObsrv", usual.minObservations()),
            side.whole("maxObsrv", usual.maxObservations()));
    if (side.present && !(Spellings.isMarkedDefault(setting, inQueue) && settings.equals(usual))) {
      draft.observations.putIfAbsent(new ObservationKey(color.token("id"), inQueue), settings);
    }
  }

  List<RunConfiguration> configurations() {
    List<RunConfiguration> all = new ArrayList<>();
    for (Draft draft : drafts) {
      Element element = draft.element;
      int rule = fields.choice(element, "stopping-rule", Spellings.STOPPING_RULES);
      Quantity warmUp = fields.quantity(element, "ramp-up-length");
      if (warmUp == null && draft.method != Method.WELCH) {
        fields.warn(element, "ramp-up-length is missing, so the warm-up is found automatically.");
      }
      all.add(
          new RunConfiguration(
              element.token("id"),
              element.get("configuration-name", ""),
              element.get("configuration-description", ""),
              draft.method,
              StoppingRule.values()[Math.max(rule, 0)],
              fields.flag(element, "quipu:automatic-warm-up") ? null : warmUp,
              fields.flag(element, "quipu:unlimited")
                  ? null
                  : fields.quantity(element, "total-run-length"),
              fields.quantity(element, "time-between-stop-checks", Quantity.ZERO),
              fields.quantity(element, "number-of-runs", Quantity.ONE),
              draft.levels,
              draft.observations));
    }
    return all;
  }

  /** The attributes of a setting that concern either the queue or the rest of the place. */
  private final class Side {
    private final Element setting;
    private final boolean inQueue;
    private boolean present;

    Side(Element setting, boolean inQueue) {
      this.setting = setting;
      this.inQueue = inQueue;
    }

    double number(String name, double fallback) {
      return fields.number(setting, attribute(name), fallback);
    }

    int whole(String name, int fallback) {
      return fields.whole(setting, attribute(name), fallback);
    }

    private String attribute(String name) {
      String attribute = Spellings.setting(name, inQueue);
      present |= setting.has(attribute);
      return attribute;
    }
  }
}
