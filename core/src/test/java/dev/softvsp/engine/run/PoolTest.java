package dev.softvsp.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PoolTest {
  @Test
  void aBurstLeavesOnlyOneBehind() {
    Pool<Object> pool = new Pool<>();
    List<WeakReference<Object>> burst = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Object idle = new Object();
      burst.add(new WeakReference<>(idle));
      pool.put(idle);
    }
    System.gc();
    assertThat(burst).filteredOn(each -> !each.refersTo(null)).hasSize(1);
    assertThat(pool.take()).isNotNull();
    assertThat(pool.take()).isNull();
  }

  @Test
  void concurrentCallersReuseTheSpares() {
    Pool<String> pool = new Pool<>();
    pool.put("first");
    pool.put("second");
    assertThat(Arrays.asList(pool.take(), pool.take(), pool.take()))
        .containsExactly("first", "second", null);
  }
}
