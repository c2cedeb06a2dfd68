package org.quipu.kernel.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.events.EventSource;
import org.quipu.events.Watchdog;

/** Makes the channels between the regions of a layout, as they are asked for. */
public final class Channels {
  private final RegionLayout layout;
  private final Entrance[] entrances;
  private final int probes;
  private final Map<Long, Outbox> byEnds = new HashMap<>();
  private final List<List<Inbox>> inboxes = new ArrayList<>();
  private final List<List<Outbox>> outboxes = new ArrayList<>();

  public Channels(RegionLayout layout, Entrance[] entrances, int probes) {
    this.layout = layout;
    this.entrances = entrances;
    this.probes = probes;
    for (int region = 0; region < layout.processOfRegion().length; region++) {
      inboxes.add(new ArrayList<>());
      outboxes.add(new ArrayList<>());
    }
  }

  /** The sending end of the channel between two regions; null if they are the same. */
  public @Nullable Outbox between(int from, int to) {
    long ends = (long) from * inboxes.size() + to;
    if (from != to && !byEnds.containsKey(ends)) {
      // The reader is so many windows behind the writer, and each window has its own mailbox.
      Mailbox[] ring = new Mailbox[layout.lag(from, to) + 1];
      Arrays.setAll(ring, window -> new Mailbox());
      boolean crosses = layout.processOfRegion()[from] != layout.processOfRegion()[to];
      Outbox outbox = new Outbox(ring, probes, crosses);
      byEnds.put(ends, outbox);
      outboxes.get(from).add(outbox);
      inboxes.get(to).add(new Inbox(ring, entrances, probes, crosses));
    }
    return byEnds.get(ends);
  }

  public Region region(int number, List<EventSource> sources, Watchdog watchdog) {
    return new Region(sources, inboxes.get(number), outboxes.get(number), watchdog);
  }
}
