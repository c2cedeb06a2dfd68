package org.quipu.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quipu.editing.Configurations;
import org.quipu.editing.Configurations.Observed;
import org.quipu.editing.NumberRule;
import org.quipu.io.text.Numerals;
import org.quipu.net.Net;
import org.quipu.net.ObservationSettings;
import org.quipu.net.RunConfiguration;
import org.quipu.net.RunConfiguration.Method;
import org.quipu.net.RunConfiguration.StoppingRule;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.Section;

/** The fields of one run configuration. */
record ConfigurationForm(Fields fields, RunConfiguration configuration) {
  private static final List<String> LEVELS =
      List.of(
          "0: nothing",
          "1: throughput",
          "2: + population",
          "3: + residence times",
          "4: + histograms",
          "5: + every observation");

  private static final List<Setting> WELCH =
      List.of(
          Setting.count(
              "Min. samples",
              NumberRule.COUNT,
              ObservationSettings::minObservations,
              ObservationSettings::withMinObservations),
          Setting.count(
              "Max. samples",
              NumberRule.COUNT,
              ObservationSettings::maxObservations,
              ObservationSettings::withMaxObservations));

  private static final List<Setting> INTERVALS =
      List.of(
          new Setting(
              "Rel. precision",
              NumberRule.POSITIVE,
              ObservationSettings::relativePrecision,
              ObservationSettings::withRelativePrecision),
          new Setting(
              "Abs. precision",
              NumberRule.POSITIVE,
              ObservationSettings::absolutePrecision,
              ObservationSettings::withAbsolutePrecision),
          new Setting(
              "Significance",
              NumberRule.FRACTION,
              ObservationSettings::significance,
              ObservationSettings::withSignificance),
          Setting.count(
              "Batch size",
              NumberRule.POSITIVE_COUNT,
              ObservationSettings::batchSize,
              ObservationSettings::withBatchSize),
          Setting.count(
              "Min. batches",
              NumberRule.COUNT,
              ObservationSettings::minBatches,
              ObservationSettings::withMinBatches),
          Setting.count(
              "Tested batches",
              NumberRule.COUNT,
              ObservationSettings::correlationBatches,
              ObservationSettings::withCorrelationBatches),
          new Setting(
              "Bucket size",
              NumberRule.NOT_NEGATIVE,
              ObservationSettings::bucketSize,
              ObservationSettings::withBucketSize),
          Setting.count(
              "Max. buckets",
              NumberRule.COUNT,
              ObservationSettings::maxBuckets,
              ObservationSettings::withMaxBuckets));

  private record Setting(
      String label,
      NumberRule rule,
      ToDoubleFunction<ObservationSettings> get,
      BiFunction<ObservationSettings, Double, ObservationSettings> with) {
    static Setting count(
        String label,
        NumberRule rule,
        ToDoubleFunction<ObservationSettings> get,
        BiFunction<ObservationSettings, Integer, ObservationSettings> with) {
      return new Setting(label, rule, get, (old, value) -> with.apply(old, value.intValue()));
    }
  }

  Section general() {
    List<RunConfiguration> one = List.of(configuration);
    List<Field> rows = new ArrayList<>();
    rows.add(
        fields.name(
            configuration.name(),
            (net, name) -> Configurations.rename(net, configuration.id(), name)));
    rows.add(
        fields.choice(
            "Stop at",
            Optional.of(configuration.stoppingRule()),
            List.of(StoppingRule.values()),
            Titles::words,
            setter(RunConfiguration::withStoppingRule)));
    rows.add(
        fields
            .optionalNumber(
                "Length",
                configuration.length(),
                NumberRule.POSITIVE,
                (net, length) -> update(net, same -> same.withLength(length)))
            .prompting("no limit"));
    rows.add(
        fields
            .optionalNumber(
                "Warm-up",
                configuration.warmUp(),
                NumberRule.NOT_NEGATIVE,
                (net, warmUp) -> update(net, same -> same.withWarmUp(warmUp)))
            .prompting("automatic"));
    rows.add(
        fields.choice(
            "Method",
            Optional.of(configuration.method()),
            List.of(Method.values()),
            Titles::words,
            setter(Configurations::withMethod)));
    if (configuration.method() != Method.BATCH_MEANS) {
      rows.add(
          fields.number(
              "Replications",
              one,
              RunConfiguration::replications,
              NumberRule.POSITIVE_COUNT,
              setter(RunConfiguration::withReplications)));
    }
    rows.add(
        fields.number(
            "Check every",
            one,
            RunConfiguration::checkInterval,
            NumberRule.NOT_NEGATIVE,
            setter(RunConfiguration::withCheckInterval)));
    rows.add(
        fields.line(
            "Description", configuration.description(), setter(RunConfiguration::withDescription)));
    return Section.of("How to run", rows);
  }

  /** Sets the same for all the given rows. */
  Section measuring(String title, List<Observed> observed) {
    List<Field> rows = new ArrayList<>();
    rows.add(
        fields.choice(
            "Level",
            Fields.common(observed, row -> configuration.level(row.ownerId())),
            IntStream.range(0, LEVELS.size()).boxed().toList(),
            LEVELS::get,
            setter((same, level) -> Configurations.withLevel(same, observed, level))));
    for (Setting setting : configuration.method() == Method.WELCH ? WELCH : INTERVALS) {
      rows.add(field(setting, observed));
    }
    return Section.of(title, rows);
  }

  private Field field(Setting setting, List<Observed> observed) {
    return fields.numeric(
        setting.label(),
        observed,
        row -> Numerals.spell(setting.get().applyAsDouble(configuration.observation(row.key()))),
        (net, text) -> {
          double value = setting.rule().value(text, net);
          UnaryOperator<ObservationSettings> change = old -> setting.with().apply(old, value);
          return update(net, same -> Configurations.withSettings(same, observed, change));
        });
  }

  private <V> BiFunction<Net, V, Net> setter(
      BiFunction<RunConfiguration, V, RunConfiguration> with) {
    return (net, value) -> update(net, same -> with.apply(same, value));
  }

  private Net update(Net net, UnaryOperator<RunConfiguration> change) {
    return Configurations.update(net, configuration.id(), change);
  }
}
