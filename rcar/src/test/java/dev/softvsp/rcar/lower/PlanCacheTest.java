package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanCacheTest {
  @Test
  void theLeastRecentlyUsedPlanMakesRoom() {
    PlanCache<Integer, String> cache = new PlanCache<>();
    IntStream.range(0, PlanCache.CAPACITY).forEach(shape -> cache.get(shape, () -> "old"));
    assertThat(cache.get(0, () -> "new")).isEqualTo("old");
    cache.get(PlanCache.CAPACITY, () -> "old");
    assertThat(cache.get(0, () -> "new")).isEqualTo("old");
    assertThat(cache.get(1, () -> "new")).isEqualTo("new");
  }

  @Test
  void aJobOfTheSameShapeReadsItsOwnTableAndPixels() {
    for (int entry : new int[] {0xA1A2A3, 0xB1B2B3, 0xA1A2A3}) {
      Sketch.row("ff010101")
          .through("lut", "fxa=0x44")
          .table("ctrl_par.lut.lut", 0x7004, entry)
          .gives("44%06x".formatted(entry));
    }
    Sketch.row("01020304").gives("01020304");
    Sketch.row("05060708").gives("05060708");
    Sketch.row("05060708").buffer("other", "090a0b0c").source("addr=other").gives("090a0b0c");
  }

  @Test
  void aKeptPlanWarnsAgain() {
    for (int job = 0; job < 2; job++) {
      Sketch sketch =
          Sketch.row("ff010101").through("lut", "fxa=0").table("ctrl_par.lut.lut", 0x7400, 0);
      assertThat(sketch.run().warnings()).singleElement().asString().contains("0x7400");
    }
  }
}
