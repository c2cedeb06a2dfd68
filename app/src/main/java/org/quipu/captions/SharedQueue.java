package org.quipu.captions;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.net.Net;
import org.quipu.net.PlaceKind;
import org.quipu.net.Queue;

/**
 * How a queue that several places use is known on the drawing.
 *
 * @param index counts the net's shared queues from 0
 * @param letter one that no other has, and if possible one of its name
 */
public record SharedQueue(int index, String letter) {
  /** Stands for any, as in a legend. */
  public static final SharedQueue ANY = new SharedQueue(0, "Q");

  /** The shared queues of a net, by their ids. */
  static Map<String, SharedQueue> in(Net net) {
    Set<String> used = new HashSet<>();
    Set<String> shared = new HashSet<>();
    net.page()
        .andNested()
        .flatMap(page -> page.places().stream())
        .forEach(
            place -> {
              if (place.kind() instanceof PlaceKind.Queueing kind && !used.add(kind.queueId())) {
                shared.add(kind.queueId());
              }
            });
    // The shortest names choose first, so that a queue called A has the A.
    List<Queue> queues =
        net.queues().stream()
            .filter(queue -> shared.contains(queue.id()))
            .sorted(Comparator.comparingInt(queue -> queue.name().length()))
            .toList();
    Set<String> taken = new HashSet<>();
    Map<String, SharedQueue> found = new HashMap<>();
    int spare = 0;
    for (Queue queue : queues) {
      String letter = initials(queue.name()).filter(taken::add).findFirst().orElse("");
      while (letter.isEmpty()) {
        String next = (char) ('A' + spare % 26) + (spare < 26 ? "" : "" + spare / 26);
        letter = taken.add(next) ? next : "";
        spare++;
      }
      found.put(queue.id(), new SharedQueue(found.size(), letter));
    }
    return found;
  }

  /** From the last word, where names such as "Host CPU" and "Host Disk" differ. */
  private static Stream<String> initials(String name) {
    List<String> words =
        Stream.of(name.toUpperCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
            .filter(word -> !word.isEmpty())
            .toList();
    return IntStream.rangeClosed(1, words.size())
        .mapToObj(i -> Character.toString(words.get(words.size() - i).codePointAt(0)));
  }
}
