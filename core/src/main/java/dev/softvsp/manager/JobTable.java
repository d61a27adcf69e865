package dev.softvsp.manager;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The jobs of mutual-mode clients that are waiting or running, and their ids. Not thread-safe. */
final class JobTable {
  static final int SLOTS = 32;
  private static final int ID_STEP = 256;

  private final @Nullable JobEntry<?>[] slots = new JobEntry<?>[SLOTS];
  private final List<JobEntry<?>> waiting = new ArrayList<>();
  private int used;
  private long accepted;

  boolean isFull() {
    return used == SLOTS;
  }

  /**
   * Returns the next job's id, as the VSP Manager makes it: the low byte is the slot plus 1, and
   * the bits above count the jobs accepted. The search for a free slot starts one further on for
   * each job.
   */
  long nextId() {
    int slot = (int) (accepted % SLOTS);
    while (slots[slot] != null) {
      slot = (slot + 1) % SLOTS;
    }
    return ID_STEP * (accepted + 1) + slot + 1;
  }

  void add(JobEntry<?> entry) {
    slots[slotOf(entry.id)] = entry;
    used++;
    accepted++;
    int place = waiting.size();
    while (place > 0 && waiting.get(place - 1).priority.level() < entry.priority.level()) {
      place--;
    }
    waiting.add(place, entry);
  }

  @Nullable JobEntry<?> find(long id) {
    int slot = slotOf(id);
    JobEntry<?> entry = slot >= 0 && slot < SLOTS ? slots[slot] : null;
    return entry != null && entry.id == id ? entry : null;
  }

  /**
   * The jobs that have not started, by priority and then arrival. The scheduler removes each as it
   * starts.
   */
  List<JobEntry<?>> waiting() {
    return waiting;
  }

  void free(JobEntry<?> entry) {
    slots[slotOf(entry.id)] = null;
    used--;
  }

  void restartIds() {
    accepted = 0;
  }

  private static int slotOf(long id) {
    return (int) (id % ID_STEP) - 1;
  }
}
