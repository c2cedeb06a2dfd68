package org.quipu.io.qpe;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quipu.io.text.Numerals;
import org.quipu.net.ObservationSettings;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.RunConfiguration.Method;
import org.quipu.net.RunConfiguration.ObservationKey;

/** Writes run configurations into the elements they concern, with all that SimQPN requires. */
final class ConfigurationWriter {
  /** What SimQPN gets as the length of a run that has none. */
  private static final Quantity STAND_IN_LENGTH = new Quantity("1E7");

  private final List<RunConfiguration> configurations;
  private final FieldWriter fields;
  private final Set<String> sharedNames = new HashSet<>();

  ConfigurationWriter(List<RunConfiguration> configurations, FieldWriter fields) {
    this.configurations = configurations;
    this.fields = fields;
    Set<String> names = new HashSet<>();
    for (RunConfiguration configuration : configurations) {
      if (!names.add(configuration.name().strip())) {
        sharedNames.add(configuration.name().strip());
      }
    }
  }

  void writeConfigurations(Element net) {
    for (RunConfiguration configuration : configurations) {
      fields.within(configuration.name());
      Element meta = net.addItem("meta-attribute");
      meta.set("xsi:type", "simqpn-configuration");
      meta.set("id", configuration.id());
      meta.set("configuration-name", configuration.name());
      FieldWriter.text(meta, "configuration-description", configuration.description());
      meta.set("scenario", Spellings.SCENARIOS.get(configuration.method().ordinal()));
      meta.set(
          "stopping-rule", Spellings.STOPPING_RULES.get(configuration.stoppingRule().ordinal()));
      Quantity warmUp = configuration.warmUp();
      Quantity length = configuration.length();
      fields.quantity(meta, "ramp-up-length", warmUp == null ? Quantity.ZERO : warmUp);
      fields.quantity(meta, "total-run-length", length == null ? STAND_IN_LENGTH : length);
      fields.quantity(meta, "time-between-stop-checks", configuration.checkInterval());
      fields.quantity(meta, "number-of-runs", configuration.replications());
      meta.set("seconds-between-stop-checks", "60");
      meta.set("time-before-initial-heart-beat", "100000");
      meta.set("seconds-between-heart-beats", "60");
      meta.set("verbosity-level", "0");
      meta.set("output-directory", ".");
      if (warmUp == null) {
        meta.set("quipu:automatic-warm-up", "true");
      }
      if (warmUp == null && configuration.method() != Method.WELCH) {
        fields.lose("SimQPN has no automatic warm-up, and would use none");
      }
      if (length == null) {
        meta.set("quipu:unlimited", "true");
        fields.lose("SimQPN needs a run length, and would stop at " + STAND_IN_LENGTH);
      }
    }
  }

  void writeLevels(Element owner, String id) {
    for (RunConfiguration configuration : configurations) {
      boolean given = configuration.levels().containsKey(id);
      String mark = given ? "_level." : Spellings.defaultMark(true, false);
      setting(owner, "simqpn-place-configuration", mark + id, configuration)
          .set("statsLevel", Integer.toString(configuration.level(id)));
    }
  }

  /** Writes the settings of a colour, where they are given or SimQPN would ask for them. */
  void writeObservations(Element color, String ownerId, boolean queueing) {
    String id = color.get("id", "");
    for (RunConfiguration configuration : configurations) {
      ObservationSettings forPlace =
          configuration.observations().get(new ObservationKey(id, false));
      ObservationSettings forQueue = configuration.observations().get(new ObservationKey(id, true));
      Method method = configuration.method();
      if (forPlace == null && forQueue == null && configuration.level(ownerId) < 3) {
        continue;
      }
      boolean withQueue = queueing || forQueue != null;
      String type =
          switch (method) {
                case BATCH_MEANS -> "simqpn-batch-means";
                case REPLICATIONS -> "simqpn-replication-delection";
                case WELCH -> "simqpn-welch";
              }
              + (withQueue ? "-queueing" : "")
              + "-color-configuration";
      boolean allGiven = forPlace != null && (forQueue != null || !withQueue);
      String mark =
          allGiven ? "_times." : Spellings.defaultMark(forPlace == null, forQueue == null);
      Element setting = setting(color, type, mark + id, configuration);
      side(setting, method, false, forPlace == null ? ObservationSettings.DEFAULT : forPlace);
      if (withQueue) {
        side(setting, method, true, forQueue == null ? ObservationSettings.DEFAULT : forQueue);
      }
    }
  }

  private Element setting(Element owner, String type, String id, RunConfiguration configuration) {
    Element setting = owner.addItem("meta-attribute");
    setting.set("xsi:type", type);
    setting.set("id", id + "." + configuration.id());
    setting.set("configuration-name", configuration.name());
    if (sharedNames.contains(configuration.name().strip())) {
      setting.set("quipu:configuration", configuration.id());
    }
    return setting;
  }

  /** Writes the method's own attributes, and those of other methods that are not the defaults. */
  private static void side(
      Element setting, Method method, boolean inQueue, ObservationSettings given) {
    setting.set(
        Spellings.setting(Spellings.significance(method), inQueue),
        Numerals.spell(given.significance()));
    Map<String, Double> usual = attributes(ObservationSettings.DEFAULT);
    attributes(given)
        .forEach(
            (name, value) -> {
              boolean own = method == (name.endsWith("Obsrv") ? Method.WELCH : Method.BATCH_MEANS);
              if (own || !value.equals(usual.get(name))) {
                setting.set(Spellings.setting(name, inQueue), Numerals.spell(value));
              }
            });
    if (method == Method.WELCH
        && given.significance() == ObservationSettings.DEFAULT.significance()) {
      setting.set(Spellings.setting(Spellings.significance(method), inQueue), null);
    }
  }

  private static Map<String, Double> attributes(ObservationSettings settings) {
    Map<String, Double> values = new LinkedHashMap<>();
    values.put("reqAbsPrc", settings.absolutePrecision());
    values.put("reqRelPrc", settings.relativePrecision());
    values.put("batchSize", (double) settings.batchSize());
    values.put("minBatches", (double) settings.minBatches());
    values.put("numBMeansCorlTested", (double) settings.correlationBatches());
    values.put("bucketSize", settings.bucketSize());
    values.put("maxBuckets", (double) settings.maxBuckets());
    values.put("minObsrv", (double) settings.minObservations());
    values.put("maxObsrv", (double) settings.maxObservations());
    return values;
  }
}
