package org.quipu.kernel.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.events.Agenda;
import org.quipu.events.EventSource;
import org.quipu.events.Watchdog;

/** Cells that share an agenda, with the channels that lead into and out of them. */
public final class Region {
  /** Runs a window of a region faster than its agenda would, with the same results. */
  public interface Accelerator {
    /** Whether it can run the window whose inboxes are open, of about so many events. */
    boolean suits(Inbox[] inboxes, long expected);

    /** Runs the events before {@code end}, and counts them with the tokens that came in. */
    long run(Inbox[] inboxes, Agenda agenda, double end);
  }

  /** Is told of each event, by the thread that runs it. */
  public interface Observer {
    void before(EventSource source);

    /** The event has sent these to another process. */
    void sent(CompiledNet.Tokens tokens);

    void after(double time, long order);
  }

  private final Agenda agenda;
  private final Inbox[] inboxes;
  private final Outbox[] outboxes;
  private @Nullable Accelerator accelerator;
  private @Nullable Observer observer;
  private long handledLast;
  private long sent;

  public Region(
      List<EventSource> sources, List<Inbox> inboxes, List<Outbox> outboxes, Watchdog watchdog) {
    List<EventSource> all = new ArrayList<>(sources);
    all.addAll(inboxes);
    this.agenda = new Agenda(all, watchdog);
    this.inboxes = inboxes.toArray(new Inbox[0]);
    this.outboxes = outboxes.toArray(new Outbox[0]);
    for (Outbox outbox : outboxes) {
      outbox.sender = agenda;
    }
  }

  /**
   * Runs the events of one window, which every region that sends to this one must have run already.
   *
   * @param window numbers the windows in a row
   * @return the number of events and messages handled
   */
  public long runWindow(long window, double end) {
    for (Inbox inbox : inboxes) {
      inbox.open(window);
    }
    if (accelerator != null && observer == null && accelerator.suits(inboxes, handledLast)) {
      openOutboxes(window);
      handledLast = accelerator.run(inboxes, agenda, end);
      closeOutboxes(window);
    } else {
      handledLast = run(window, end, Long.MAX_VALUE);
    }
    return handledLast;
  }

  public void accelerate(Accelerator whole) {
    accelerator = whole;
  }

  /** Runs the events one by one from now on, or at full speed again after null. */
  public void observe(@Nullable Observer next) {
    observer = next;
  }

  public boolean isAccelerated() {
    return accelerator != null;
  }

  /** Runs about so many of the events before a time. Its receivers must then {@link #collect}. */
  public long runSome(double end, int most) {
    return run(0, end, most);
  }

  /** Likewise, for exactly the next event. */
  public void runOne() {
    openOutboxes(0);
    if (observer == null) {
      agenda.runOne();
    } else {
      runObserved(observer);
    }
    closeOutboxes(0);
  }

  private int runObserved(Observer watching) {
    int[] marks = Arrays.stream(outboxes).mapToInt(Outbox::length).toArray();
    watching.before(agenda.next());
    agenda.runOne();
    for (int i = 0; i < marks.length; i++) {
      outboxes[i].reportSince(marks[i], watching);
    }
    watching.after(agenda.now(), agenda.order());
    return 1;
  }

  private long run(long window, double end, long most) {
    openOutboxes(window);
    long handled = 0;
    while (handled < most && agenda.nextTime() < end) {
      handled += observer == null ? agenda.run(end) : runObserved(observer);
    }
    closeOutboxes(window);
    return handled;
  }

  private void openOutboxes(long window) {
    for (Outbox outbox : outboxes) {
      outbox.open(window);
    }
  }

  private void closeOutboxes(long window) {
    sent = 0;
    for (Outbox outbox : outboxes) {
      sent += outbox.close(window);
    }
  }

  /** Takes over what was sent since the last call. No sender may be running. */
  public void collect() {
    for (Inbox inbox : inboxes) {
      inbox.collect(agenda.now());
    }
  }

  public List<Inbox> inboxes() {
    return List.of(inboxes);
  }

  /** The collected messages that are still to be handled. */
  public int backlog() {
    int messages = 0;
    for (Inbox inbox : inboxes) {
      messages += inbox.backlog();
    }
    return messages;
  }

  /** The messages that went to other processes in the latest window. */
  public long sent() {
    return sent;
  }

  public Agenda agenda() {
    return agenda;
  }
}
