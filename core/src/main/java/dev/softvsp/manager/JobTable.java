package dev.softvsp.manager;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutual jobs that are waiting or running, and their ids. Not thread-safe. */
final class JobTable {
  static final int SLOTS = 32;
  private static final int ID_STEP = 256;

  private final @Nullable Entry<?>[] slots = new Entry<?>[SLOTS];
  private final List<Entry<?>> waiting = new ArrayList<>();
  private int used;
  private long accepted;

  boolean isFull() {
    return used == SLOTS;
  }

  /** The next job's id: a count of jobs, and its slot, from a cursor that moves one step a job. */
  long nextId() {
    int slot = (int) (accepted % SLOTS);
    while (slots[slot] != null) {
      slot = (slot + 1) % SLOTS;
    }
    return ID_STEP * (accepted + 1) + slot + 1;
  }

  void add(Entry<?> entry) {
    slots[slotOf(entry.id)] = entry;
    used++;
    accepted++;
    int place = waiting.size();
    while (place > 0 && waiting.get(place - 1).priority.level() < entry.priority.level()) {
      place--;
    }
    waiting.add(place, entry);
  }

  @Nullable Entry<?> find(long id) {
    int slot = slotOf(id);
    Entry<?> entry = slot >= 0 && slot < SLOTS ? slots[slot] : null;
    return entry != null && entry.id == id ? entry : null;
  }

  /** The jobs that have not started, first in line first. Starting one removes it. */
  List<Entry<?>> waiting() {
    return waiting;
  }

  void free(Entry<?> entry) {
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
