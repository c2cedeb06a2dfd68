package org.quipu.ui.live.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quipu.editing.NetChanges;
import org.quipu.net.Net;
import org.quipu.results.Results;

/** The latest runs of one document that have ended, with the edits between them. */
public final class RecentRuns {
  private static final int MOST_KEPT = 10;

  /** A run, with what was changed since the one before it. */
  public record Entry(int number, Net net, Results results, List<String> changes) {
    public String title() {
      String more = changes.size() > 1 ? ", and " + (changes.size() - 1) + " more" : "";
      return "Run " + number + (changes.isEmpty() ? "" : " (" + changes.get(0) + more + ")");
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private int count;

  public void add(Net net, Results results) {
    List<String> changes =
        entries.isEmpty() ? List.of() : NetChanges.between(entries.get(0).net(), net);
    entries.add(0, new Entry(++count, net, results, changes));
    if (entries.size() > MOST_KEPT) {
      entries.remove(MOST_KEPT);
    }
  }

  /** The newest first. */
  public List<Entry> all() {
    return List.copyOf(entries);
  }

  /** What the newest run is best compared with: the latest run of another version of the net. */
  public Optional<Entry> baseline() {
    for (int i = 0; i + 1 < entries.size(); i++) {
      if (!entries.get(i).changes().isEmpty()) {
        return Optional.of(entries.get(i + 1));
      }
    }
    return Optional.empty();
  }
}
