package org.quipu.ui;

import java.util.ArrayList;
import java.util.List;
import org.quipu.ui.analysis.AnalysisFeature;
import org.quipu.ui.authoring.AuthoringFeature;
import org.quipu.ui.editor.EditorFeature;
import org.quipu.ui.find.FindPanel;
import org.quipu.ui.inspector.Inspectors;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.reading.ReadingFeature;
import org.quipu.ui.results.ResultsFeature;
import org.quipu.ui.shell.About;
import org.quipu.ui.shell.DiskWatch;
import org.quipu.ui.shell.Feature;
import org.quipu.ui.shell.FileCommands;
import org.quipu.ui.shell.ViewCommands;

/** Everything that the window is made of. The order is that of menu items, buttons and panels. */
public final class Features {
  private Features() {}

  public static List<Feature> all() {
    List<Feature> features = new ArrayList<>();
    features.add(new FileCommands());
    features.add(new ViewCommands());
    features.add(new DiskWatch());
    features.add(new EditorFeature());
    features.add(new ReadingFeature());
    features.add(new Inspectors());
    features.add(LiveView::install);
    features.add(new AuthoringFeature());
    features.add(new ResultsFeature());
    features.add(new AnalysisFeature());
    features.add(FindPanel::install);
    features.add(new About());
    return features;
  }
}
