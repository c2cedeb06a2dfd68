package org.quipu.validation;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.net.ObservationSettings;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Probe;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;

/** Checks what says how a net is measured: its probes and run configurations. */
final class MeasurementChecks {
  private final ProblemCollector report;
  private final PlaceChecks places;
  private final Set<String> configurationNames = new HashSet<>();

  MeasurementChecks(ProblemCollector report, PlaceChecks places) {
    this.report = report;
    this.places = places;
  }

  void checkProbe(Probe probe) {
    report.about("Probe", probe.name(), probe.id());
    report.claimId(probe.id());
    Place start = checkEnd("start", probe.startPlaceId(), probe.startTrigger());
    Place end = checkEnd("end", probe.endPlaceId(), probe.endTrigger());
    if (start != null && start.colors().isEmpty() && probe.colors().isEmpty()) {
      report.error("its start place has no colour to follow.");
    }
    // A stamp that began in another of the probe's colours can arrive in any that the end holds.
    boolean stamps =
        start != null
            && probe.colors().stream().anyMatch(one -> start.entry(one.colorId()) != null);
    Set<String> followed = new HashSet<>();
    for (Probe.Followed color : probe.colors()) {
      report.aboutPart("colour", places.colorName(color.colorId()));
      if (!places.hasColor(color.colorId())) {
        report.error("this colour is not defined. Remove it from the probe.");
      } else if (!followed.add(color.colorId())) {
        report.error("the probe lists this colour twice. Remove one.");
      } else if (start != null
          && start.entry(color.colorId()) == null
          && !(stamps && end != null && end.entry(color.colorId()) != null)) {
        report.warning("the start place does not hold this colour, so nothing is measured for it.");
      }
    }
  }

  private @Nullable Place checkEnd(String end, String placeId, Probe.Trigger trigger) {
    Place place = places.place(placeId);
    if (place == null) {
      report.error("its " + end + " place does not exist. Choose one.");
    } else if (place.kind() instanceof PlaceKind.Subnet subnet) {
      String name =
          trigger == Probe.Trigger.ENTRY
              ? PlaceKind.Subnet.INPUT_PLACE
              : PlaceKind.Subnet.OUTPUT_PLACE;
      place = subnet.port(name);
      if (place == null) {
        report.error("its " + end + " place is a subnet without an \"" + name + "\".");
      }
    }
    return place;
  }

  void checkConfiguration(RunConfiguration configuration) {
    report.about("Configuration", configuration.name(), configuration.id());
    if (!configurationNames.add(configuration.name())) {
      report.warning(
          "an earlier configuration has the same name, and is the one that runs. Rename one.");
    }
    Quantity warmUp = configuration.warmUp();
    Quantity length = configuration.length();
    double skipped = warmUp == null ? 0 : report.atLeastZero("warm-up", warmUp);
    if (warmUp != null) {
      report.doubtThousands("warm-up", warmUp);
    }
    if (length != null) {
      report.doubtThousands("run length", length);
      double total = report.positive("run length", length);
      if (total <= skipped && configuration.method() != RunConfiguration.Method.WELCH) {
        report.require(
            false,
            "run length",
            total,
            "above the warm-up of " + Quantity.of(skipped) + ", which it includes");
      }
    } else if (configuration.stoppingRule() == RunConfiguration.StoppingRule.FIXED_LENGTH) {
      report.error("it runs to a fixed length, but has none. Give a run length.");
    }
    report.atLeastZero("time between checks", configuration.checkInterval());
    if (configuration.method() != RunConfiguration.Method.BATCH_MEANS) {
      report.whole("number of replications", configuration.replications(), 1);
    }
    int before = report.problems().size();
    for (Map.Entry<String, Integer> level : configuration.levels().entrySet()) {
      if (level.getValue() < 0 || level.getValue() > 5) {
        Place place = places.place(level.getKey());
        report.aboutPart(
            place == null ? "probe" : "place", place == null ? level.getKey() : place.name());
        report.require(false, "statistics level", level.getValue(), "from 0 to 5");
      }
    }
    for (Map.Entry<RunConfiguration.ObservationKey, ObservationSettings> entry :
        configuration.observations().entrySet()) {
      PlaceChecks.ColorInPlace colorInPlace = places.colorInPlace(entry.getKey().id());
      report.aboutPart(
          colorInPlace == null ? "probe colour" : "place",
          colorInPlace == null ? entry.getKey().id() : colorInPlace.place().name());
      if (colorInPlace == null || configuration.level(colorInPlace.place().id()) >= 3) {
        checkSettings(configuration, entry.getValue());
      }
    }
    if (report.problems().size() > before + 1) {
      // The maps have no order of their own.
      report
          .problems()
          .subList(before, report.problems().size())
          .sort(Comparator.comparing(Problem::message));
    }
  }

  private void checkSettings(RunConfiguration configuration, ObservationSettings settings) {
    double significance = settings.significance();
    setting(
        significance > 0 && significance < 1,
        "significance level",
        significance,
        "above 0 and below 1");
    if (settings.minBatches() > 0) {
      if (configuration.stoppingRule() == RunConfiguration.StoppingRule.ABSOLUTE_PRECISION) {
        setting(
            settings.absolutePrecision() > 0,
            "absolute precision",
            settings.absolutePrecision(),
            "above 0");
      } else if (configuration.stoppingRule() == RunConfiguration.StoppingRule.RELATIVE_PRECISION) {
        setting(
            settings.relativePrecision() > 0,
            "relative precision",
            settings.relativePrecision(),
            "above 0");
      }
    }
    atLeastZero("batch size", settings.batchSize());
    atLeastZero("least number of batches", settings.minBatches());
    atLeastZero("number of batches for the correlation test", settings.correlationBatches());
    atLeastZero("bucket size", settings.bucketSize());
    atLeastZero("number of buckets", settings.maxBuckets());
    atLeastZero("least number of observations", settings.minObservations());
    atLeastZero("greatest number of observations", settings.maxObservations());
  }

  private void atLeastZero(String field, double value) {
    setting(value >= 0, field, value, "0 or more");
  }

  private void setting(boolean holds, String field, double value, String rule) {
    if (Double.isFinite(value)) {
      report.require(holds, field, value, rule);
    } else {
      report.error("the " + field + " is " + value + ", but must be a finite number.");
    }
  }
}
