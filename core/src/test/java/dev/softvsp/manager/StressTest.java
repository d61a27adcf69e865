package dev.softvsp.manager;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.Measurements;
import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class StressTest {
  private static final int CLIENTS = 32;
  private static final int JOBS = 100_000;
  private static final FrameLayout PIXEL = FrameLayout.of(PixelFormat.GREY, 1, 1);
  private static final Pipeline COPY = Pipeline.from(PIXEL).to(PIXEL);

  private final AtomicIntegerArray runs = new AtomicIntegerArray(JOBS);
  private final AtomicIntegerArray successes = new AtomicIntegerArray(JOBS);
  private final AtomicIntegerArray cancellations = new AtomicIntegerArray(JOBS);

  @Test
  @Timeout(300)
  void noJobIsLostOrDoubled() throws Exception {
    try (Manager manager = Manager.of(Chip.H3);
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS)) {
      List<Callable<Void>> users =
          IntStream.range(0, CLIENTS)
              .<Callable<Void>>mapToObj(user -> () -> use(manager, user))
              .toList();
      for (Future<Void> user : threads.invokeAll(users)) {
        user.get();
      }
    }
    assertThat(
            IntStream.range(0, JOBS)
                .filter(
                    n ->
                        successes.get(n) + cancellations.get(n) != 1
                            || runs.get(n) != successes.get(n)))
        .isEmpty();
    assertThat(IntStream.range(0, JOBS).map(cancellations::get).sum()).isBetween(1, JOBS / 2);
  }

  private Void use(Manager manager, int user) throws InterruptedException {
    Random random = new Random(user);
    Engine engine = user % 4 == 0 ? Engine.FDP : Engine.VSP;
    Client client = manager.open(engine, Mode.MUTUAL);
    for (int n = user; n < JOBS; n += CLIENTS) {
      int number = n;
      Callable<Measurements> work =
          () -> {
            runs.incrementAndGet(number);
            return COPY.run(Frame.allocate(PIXEL), Frame.allocate(PIXEL));
          };
      Set<Unit> units =
          engine == Engine.VSP && random.nextBoolean() ? Set.of(Unit.SCALE) : Set.of();
      Submission<Measurements> job =
          client.submitWhenRoom(
              Job.of(engine, new Abilities(1, 0, units), work),
              new Priority(1 + random.nextInt(126)));
      job.whenComplete(
          (_, _) -> (job.isCancelled() ? cancellations : successes).incrementAndGet(number));
      int dice = random.nextInt(200);
      if (dice < 10) {
        job.cancel(false);
      } else if (dice < 20) {
        client.cancel(job.id() - 257 * random.nextInt(3));
      } else if (dice == 20) {
        client.close();
        assertThat(job).isDone();
        client = manager.open(engine, Mode.MUTUAL);
      }
    }
    return null;
  }
}
