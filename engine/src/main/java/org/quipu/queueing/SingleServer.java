package org.quipu.queueing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.quipu.statistics.FifoPopulation;
import org.quipu.statistics.QueuePopulation;

/** First come, first served with one server: the commonest station needs only a ring. */
public final class SingleServer extends Station implements FifoPopulation.Line {
  private final TokenBudget budget;
  private double[] arrived = new double[4];
  private int[] classOf = new int[4];

  /** The stamps of each token, in the same ring. */
  private double[] carried;

  private int head;
  private int size;
  private double started;

  SingleServer(int rank, int columns, TokenBudget budget) {
    super(rank, new double[columns]);
    carried = new double[arrived.length * columns];
    this.budget = budget;
  }

  @Override
  void admit(JobClass jobClass, double now) {
    if (size == arrived.length) {
      grow();
    }
    double[] stamps = stamps();
    if (stamps.length > 0) {
      Stamps.copy(
          stamps,
          0,
          carried,
          ((head + size) & (arrived.length - 1)) * stamps.length,
          stamps.length);
    }
    append(now, jobClass.index);
    if (size == 1) {
      started = now;
      schedule(after(now, jobClass.service.next()));
    }
  }

  @Override
  JobClass leaving() {
    return classes[classOf[(head - 1) & (arrived.length - 1)]];
  }

  @Override
  protected void fire(double now) {
    int mask = arrived.length - 1;
    int at = head++ & mask;
    if (--size > 0) {
      started = now;
      schedule(after(now, classes[classOf[head & mask]].service.next()));
    } else {
      cancel();
    }
    double[] stamps = stamps();
    if (stamps.length > 0) {
      Stamps.copy(carried, at * stamps.length, stamps, 0, stamps.length);
    }
    classes[classOf[at]].depart(arrived[at], now);
  }

  private void grow() {
    int room = arrived.length;
    budget.charge(room * (1 + stamps().length / 4));
    // Two copies in a row hold the ring in order from any head.
    arrived = Arrays.copyOf(arrived, 2 * room);
    classOf = Arrays.copyOf(classOf, 2 * room);
    System.arraycopy(arrived, 0, arrived, room, room);
    System.arraycopy(classOf, 0, classOf, room, room);
    carried = Arrays.copyOf(carried, 2 * carried.length);
    System.arraycopy(carried, 0, carried, carried.length / 2, carried.length / 2);
  }

  public void append(double time, int jobClass) {
    int at = (head + size++) & (arrived.length - 1);
    arrived[at] = time;
    classOf[at] = jobClass;
  }

  public JobClass onlyClass() {
    return classes[0];
  }

  public int size() {
    return size;
  }

  public double arrivedAt(int position) {
    return arrived[(head + position) & (arrived.length - 1)];
  }

  /**
   * Empties the queue after Lindley's recursion has served it, ready for the tokens that remain.
   *
   * @param most the most tokens at one time, whose room is paid for as if they had all been here
   */
  public void empty(int served, long most) {
    while (arrived.length < most) {
      grow();
    }
    size = 0;
    ran(served);
  }

  public void resume(double start, double end, long order) {
    started = start;
    scheduleAs(end, order);
  }

  public void rest() {
    cancel();
  }

  @Override
  public QueuePopulation populationOfOneClass(int servers) {
    return new FifoPopulation(this);
  }

  @Override
  public double timeSpent(double now) {
    double sum = 0;
    for (int position = 0; position < size; position++) {
      sum += now - arrivedAt(position);
    }
    return sum;
  }

  @Override
  public int openings() {
    return size == 0 ? 1 : 0;
  }

  @Override
  public List<JobView> jobs(double now) {
    List<JobView> views = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int at = (head + i) & (arrived.length - 1);
      double progress = i == 0 ? JobView.share(nextTime() - now, nextTime() - started) : 0;
      views.add(new JobView(classOf[at], arrived[at], i == 0, progress));
    }
    return views;
  }

  @Override
  public void describe(DoubleConsumer state) {
    for (JobView job : jobs(started)) {
      state.accept(job.jobClass());
      state.accept(job.arrived());
    }
  }
}
