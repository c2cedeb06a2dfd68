package org.quipu.io.qpe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.ModelFormat.Written;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.net.Net;
import org.quipu.net.RunConfiguration;

/** Writes a net as the text of a {@code .qpe} file, version 2.1. */
public final class QpeWriter {
  private QpeWriter() {}

  /** Writes for a file in {@code folder}; with none, the text holds the distributions' data too. */
  public static Written write(Net net, @Nullable OpenedModel origin, @Nullable Path folder) {
    NetWriter writer = new NetWriter(net, folder);
    String fresh = SourceText.fresh(writer.write(false)).print();
    TextFile source = origin == null ? null : origin.qpeSource();
    String merged =
        origin == null || source == null ? fresh : merged(net, origin.net(), source, folder, fresh);
    return new Written(merged == null ? fresh : merged, writer.losses(), merged != null);
  }

  /** Merges the changes into the opened text. Null if the result would read as another net. */
  private static @Nullable String merged(
      Net net, Net opened, TextFile file, @Nullable Path folder, String fresh) {
    SourceText source = SourceText.scan(file.text());
    Element root = source.root();
    boolean old = VersionUpgrade.isOld(root);
    boolean listed = root.child("quipu:parameters") != null;
    VersionUpgrade.apply(root);
    Map<Element, String> formerIds = IdRepair.apply(root);
    Net before = withNewConfigurationNames(opened, net, root);
    ThreeWayMerge.apply(
        root,
        new NetWriter(before, file.folder()).write(listed),
        new NetWriter(net, folder).write(listed),
        old);
    List<String> candidates = new ArrayList<>(List.of(source.print()));
    if (!formerIds.isEmpty()) {
      // Nothing refers to a connection, so it can keep a shared id, which makes the diff smaller.
      formerIds.forEach(
          (element, id) ->
              element.set("id", element.name().equals("connection") ? id : element.get("id")));
      candidates.add(0, source.print());
    }
    for (String text : candidates) {
      Net reread = reread(text, folder);
      if (reread != null && (reread.equals(net) || reread.equals(reread(fresh, folder)))) {
        return text;
      }
    }
    return null;
  }

  private static @Nullable Net reread(String text, @Nullable Path folder) {
    try {
      return QpeReader.read(new TextFile("", folder, text, false)).net();
    } catch (FileException unreadable) {
      return null;
    }
  }

  /** Settings refer to a configuration by name, so renamings are applied before the merge. */
  private static Net withNewConfigurationNames(Net opened, Net net, Element root) {
    Map<String, String> namesById = new HashMap<>();
    net.configurations().forEach(now -> namesById.put(now.id(), now.name()));
    Map<String, String> renamed = new HashMap<>();
    List<RunConfiguration> configurations = new ArrayList<>();
    for (RunConfiguration old : opened.configurations()) {
      String name = namesById.getOrDefault(old.id(), old.name());
      if (!name.equals(old.name())) {
        renamed.put(old.name().strip(), name);
      }
      configurations.add(old.withName(name));
    }
    root.walk(
        element -> {
          String name = renamed.get(element.token("configuration-name"));
          if (name != null && ConfigurationReader.isSetting(element)) {
            element.set("configuration-name", name);
          }
        });
    return opened.withConfigurations(configurations);
  }
}
