package org.quipu.spacetime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.execution.RoundTrace.Limit;
import org.quipu.execution.RoundTrace.Message;
import org.quipu.execution.RoundTrace.Progress;
import org.quipu.io.results.Figures;

/** What a space-time diagram shows, in sentences. */
public record Commentary(SpaceTime diagram) {
  private static final int MOST_LISTED = 4;

  /** A model time with its unit. */
  public String time(double time) {
    String unit = diagram.net().annotations().timeUnit();
    return number(time) + (unit.isEmpty() ? "" : " " + unit);
  }

  /** A model time with the digits that tell the latest rounds apart, however late in a run. */
  public String number(double time) {
    List<RoundTrace> rounds = diagram.rounds();
    double span = front(diagram.latest(), Progress::to) - front(rounds.get(0), Progress::from);
    double size = span > 0 ? Math.log10(time * rounds.size() / span) : 0;
    return time < Double.MIN_NORMAL
        ? "0"
        : Figures.of(time, (int) Math.max(4, Math.min(12, 3.5 + size)));
  }

  private static double front(RoundTrace round, ToDoubleFunction<Progress> clock) {
    return round.progress().stream().mapToDouble(clock).max().orElse(0);
  }

  /** Where the run stands. */
  public String round() {
    RoundTrace round = diagram.latest();
    int events = round.events().size();
    String start = (diagram.isProtocol() ? "Turn " : "Round ") + round.number();
    String noun = diagram.isProtocol() ? "action" : "event";
    if (round.omitted() > 0) {
      return start + " has " + count(events + round.omitted(), noun) + ", too many to show all.";
    }
    return diagram.isAtBarrier()
        ? start + " has ended at its barrier, after " + count(events, noun) + "."
        : start + ": " + (events - diagram.unshown().size()) + " of " + count(events, noun) + ".";
  }

  public String event(Event event) {
    CompiledNet net = diagram.net();
    List<String> deeds = new ArrayList<>();
    CompiledNet.Tokens arrived = event.arrived();
    if (arrived != null) {
      deeds.add(
          count(arrived.count(), "token")
              + diagram.takenBy(event).map(from -> " from " + diagram.name(from.from())).orElse("")
              + " entered "
              + net.slotName(arrived.slot()));
    }
    event.steps().forEach(step -> deeds.add(step(step)));
    for (Message message : event.sent()) {
      deeds.add(
          (message.kind() == null ? count(message.count(), "token") : label(message))
              + " went to "
              + name(message.to()));
    }
    if (deeds.isEmpty()) {
      deeds.add("it brought its state up to date, and sent nothing");
    }
    String more =
        deeds.size() > MOST_LISTED ? ", and " + (deeds.size() - MOST_LISTED) + " more" : "";
    return name(event.process())
        + " at "
        + time(event.time())
        + ": "
        + String.join(", ", deeds.subList(0, Math.min(MOST_LISTED, deeds.size())))
        + more
        + ".";
  }

  /** A message of the protocol as the paper writes it, such as {@code Grant(2)}. */
  static String label(Message message) {
    return Objects.requireNonNull(message.kind()).label(message.count());
  }

  private String step(RoundTrace.Step step) {
    CompiledNet net = diagram.net();
    String times = step.times() == 1 ? "" : " " + count(step.times(), "time");
    return switch (step.kind()) {
      case SERVED -> net.slotName(step.index()) + " served " + count(step.times(), "token");
      case FIRED -> net.modeName(step.index()) + " fired" + times;
      case STARTED -> net.modeName(step.index()) + " started" + times;
      case DELIVERED -> net.modeName(step.index()) + " delivered" + times;
      case SLICE_ENDED -> net.queues().get(step.index()).name() + " began a new time slice";
    };
  }

  /** Whether a process stands still because of its horizon. */
  public boolean isWaiting(int process) {
    Progress own = diagram.progress(process);
    boolean stands = diagram.isAtBarrier() || own.to() <= own.from();
    return stands
        && own.awaited() != CompiledNet.NONE
        && (own.limit() == Limit.CLOCK
            || own.limit() == Limit.PROMISE
            || own.limit() == Limit.EARLIEST_EVENT);
  }

  /** A few words, to stand beside the line of a process. */
  public String state(int process) {
    Progress own = diagram.progress(process);
    if (own.limit() == Limit.NOTHING) {
      return "ignores its horizon";
    }
    if (isWaiting(process)) {
      return "waits for " + diagram.name(own.awaited());
    }
    if (diagram.isProtocol()) {
      return "";
    }
    if (!diagram.isAtBarrier() && own.to() > own.from()) {
      return "runs";
    }
    return own.limit() == Limit.CHECKPOINT ? "at a checkpoint" : "at the barrier";
  }

  /** Whom a process waits for and until when, or else why it is safe for it to run. */
  public String process(int process) {
    Progress own = diagram.progress(process);
    String at = name(process) + " is at " + time(diagram.clock(process));
    if (isWaiting(process)) {
      return at + " and waits for " + awaited(own) + until(process, own) + ". " + why(own);
    }
    if (own.limit() == Limit.NOTHING) {
      return at + " and ignores its horizon. " + why(own);
    }
    if (!diagram.isAtBarrier() && own.to() > own.from() && !diagram.isProtocol()) {
      return at + " and runs on to " + time(own.to()) + ". " + why(own);
    }
    return at
        + switch (own.limit()) {
          case CHECKPOINT ->
              diagram.isProtocol()
                  ? " and pauses until the others have caught up with the run's next checkpoint."
                  : ", a checkpoint. All LPs meet there, so that the run can look at the whole net."
                      + " Early in a run, that is each time the clock has doubled.";
          case BACKLOG -> " and pauses until the tokens that it has sent are taken.";
          case MESSAGE -> " and has nothing to do until a message comes.";
          default ->
              diagram.isProtocol()
                  ? " and has news, which it reads in its next turn."
                  : " and waits only at the barrier, for the others to end the round. " + why(own);
        };
  }

  private String awaited(Progress own) {
    return name(own.awaited());
  }

  /** The names of places and modes would not stand out in a sentence. */
  private String name(int process) {
    return diagram.isProtocol() ? "\"" + diagram.name(process) + "\"" : diagram.name(process);
  }

  private String until(int process, Progress own) {
    double next =
        diagram.underWay().stream()
            .filter(message -> message.to() == process)
            .mapToDouble(Message::time)
            .reduce(own.next(), Math::min);
    String verb = own.limit() == Limit.CLOCK ? " has passed " : " promises to send nothing up to ";
    if (next == Double.POSITIVE_INFINITY) {
      String what = own.limit() == Limit.CLOCK ? "the clock of " : "the promise of ";
      return ", until " + what + awaited(own) + " is later than that. It has no event of its own";
    }
    double reached = diagram.clock(own.awaited());
    if (!diagram.isProtocol() && reached > next) {
      return ", until the next round: "
          + awaited(own)
          + " has now passed its next event, at "
          + time(next);
    }
    return ", until " + awaited(own) + verb + time(next) + ", the time of its next event";
  }

  private String why(Progress own) {
    if (own.awaited() == CompiledNet.NONE) {
      return "No other LP sends it tokens, so any time is safe.";
    }
    if (own.horizon() == Double.POSITIVE_INFINITY) {
      return "Nothing more can reach it, so any time is safe.";
    }
    String horizon = "Its horizon is " + time(own.horizon()) + ": ";
    if (own.limit() == Limit.EARLIEST_EVENT) {
      return horizon + "no promise let any LP move, so only the net's earliest event was safe.";
    }
    if (diagram.isProtocol()) {
      return horizon + "from then on a message could still come on a channel that it listens to.";
    }
    return horizon
        + "when the round began, "
        + awaited(own)
        + " could still have sent a token for any time from then on.";
  }

  /** What went wrong in the demonstration. */
  public String straggler(Message token) {
    String receiver = diagram.name(token.to());
    long spoilt =
        diagram
            .events()
            .filter(event -> event.process() == token.to() && event.time() > token.time())
            .count();
    return "A token from "
        + diagram.name(token.from())
        + " reaches "
        + diagram.net().slotName(token.slot())
        + " at "
        + time(token.time())
        + ", but "
        + receiver
        + " is already at "
        + time(diagram.clock(token.to()))
        + ". It has run "
        + count(spoilt, "later event")
        + " without this straggler, and cannot take that back. There are no results.";
  }

  private static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
