package org.quipu.ui.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.find.Figure;
import org.quipu.find.Subject;
import org.quipu.io.FileException;
import org.quipu.io.qpe.Targets;
import org.quipu.lesson.LessonDraft;
import org.quipu.lesson.OpenedLesson;
import org.quipu.net.Net;
import org.quipu.validation.ModelException;

/** What a step's net has to offer, so that a lecturer need not know how its names are spelt. */
record Suggestions(LessonDraft draft, int step) {
  /** Nothing, while the net is missing or has errors. */
  private List<String> of(Function<Net, Stream<String>> names) {
    try {
      OpenedLesson opened = draft.opened();
      return names.apply(opened.model(opened.lesson().netAt(step)).net()).distinct().toList();
    } catch (FileException | ModelException unfinished) {
      return List.of();
    }
  }

  List<String> figures() {
    return of(
        net ->
            Subject.all(new NetStructure(NetCompiler.compile(net))).stream()
                .flatMap(
                    subject ->
                        subject.figures().stream()
                            .sorted()
                            .map(kind -> subject.name() + ":" + new Figure(kind, 95).label())));
  }

  List<String> conditions() {
    List<String> all =
        new ArrayList<>(List.of("no deadlock", "live", "bounded", "servers<=6", "tokens<=10"));
    figures().forEach(figure -> all.add(figure + (figure.endsWith(":throughput") ? ">=" : "<=")));
    places().forEach(place -> all.addAll(List.of(place + ":tokens<=", place + ":bound<=")));
    return all;
  }

  List<String> permissions() {
    List<String> all =
        new ArrayList<>(
            List.of("arcs", "additions", "removals", "anything", "*:number-of-servers"));
    all.addAll(of(net -> Targets.of(net).keySet().stream()));
    return all;
  }

  List<String> values() {
    return of(
        net ->
            Targets.of(net).entrySet().stream()
                .map(each -> each.getKey() + " = " + each.getValue()));
  }

  List<String> places() {
    return of(net -> NetCompiler.compile(net).places().stream().map(CompiledNet.FlatPlace::name));
  }

  List<String> transitions() {
    return of(
        net ->
            NetCompiler.compile(net).transitions().stream().map(CompiledNet.FlatTransition::name));
  }

  List<String> configurations() {
    return of(net -> net.configurationNames().stream());
  }
}
