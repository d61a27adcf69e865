package dev.softvsp.rcar.lower;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe LRU cache of plans. A plan may hold a whole picture of scratch memory, so the
 * references are soft and the garbage collector may evict sooner.
 */
public final class PlanCache<K, P> {
  static final int CAPACITY = 64;

  /** The least recently used is first. */
  private final LinkedHashMap<K, SoftReference<P>> plans =
      new LinkedHashMap<>(CAPACITY, 0.75f, true);

  /**
   * Returns the cached plan, or makes one. Planning runs outside the lock, so that it does not
   * block jobs on other channels.
   */
  public P get(K key, Supplier<P> planner) {
    P plan = find(key);
    if (plan == null) {
      plan = planner.get();
      keep(key, plan);
    }
    return plan;
  }

  private synchronized @Nullable P find(K key) {
    SoftReference<P> kept = plans.get(key);
    return kept == null ? null : kept.get();
  }

  private synchronized void keep(K key, P plan) {
    plans.put(key, new SoftReference<>(plan));
    if (plans.size() > CAPACITY) {
      plans.pollFirstEntry();
    }
  }
}
