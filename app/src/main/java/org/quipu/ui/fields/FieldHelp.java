package org.quipu.ui.fields;

/** The tips on the labels of fields. */
final class FieldHelp {
  private FieldHelp() {}

  static String about(String label) {
    return switch (label) {
      case "Departure" -> "Which of the tokens here the transitions can see.";
      case "Queue" -> "Places that share a queue compete for its servers.";
      case "Initial tokens" -> "In a queueing place they start in the depository, past the queue.";
      case "Capacity" -> "The most tokens of this colour that the place can hold.";
      case "Service" ->
          "An immediate queue takes no time, and only decides which token is offered next.";
      case "Rate" -> "Per unit of model time. For an exponential time it is 1 / mean.";
      case "Mean" -> "Typing a mean stretches the distribution to it.";
      case "Queue priority" -> "The priority strategies serve the lowest number first.";
      case "Role" ->
          "A pool lends its tokens to requests. Time in a think place is not response time.";
      case "Loss" ->
          "Requests that a loss takes count towards the loss rate, and not the response time.";
      case "Unit of time" -> "It labels figures and axes, and changes no number.";
      case "Ranking" -> "Kept for QPME. It has no effect.";
      case "Priority" -> "Among enabled transitions, those with the highest number fire first.";
      case "Weight" -> "The relative chance of being chosen among those that are enabled.";
      case "Warm-up" -> "Model time that is not measured. Leave it empty to have it found.";
      case "Length" -> "The whole run with its warm-up. It also caps a precision rule.";
      case "Check every" ->
          "The least model time between checks of the stopping rule. With 0 it is chosen for you.";
      case "Significance" -> "0.05 gives 95% confidence intervals.";
      case "Min. batches" ->
          "Batches needed for an interval. 0 exempts the colour from the stopping rule.";
      case "Tested batches" ->
          "Batches that the autocorrelation test must see before a run may stop.";
      case "Bucket size" -> "The width of a histogram bucket. With 0 it is chosen for you.";
      default -> "";
    };
  }
}
