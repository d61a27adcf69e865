package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanCacheTest {
  @Test
  void theLeastRecentlyUsedPlanIsEvicted() {
    PlanCache<Integer, String> cache = new PlanCache<>();
    IntStream.range(0, PlanCache.CAPACITY).forEach(key -> cache.get(key, () -> "old"));
    assertThat(cache.get(0, () -> "new")).isEqualTo("old");
    cache.get(PlanCache.CAPACITY, () -> "old");
    assertThat(cache.get(0, () -> "new")).isEqualTo("old");
    assertThat(cache.get(1, () -> "new")).isEqualTo("new");
  }

  @Test
  void aJobOfTheSameShapeReadsItsOwnTableAndPixels() {
    for (int entry : new int[] {0xA1A2A3, 0xB1B2B3, 0xA1A2A3}) {
      JobFixture.row("ff010101")
          .through("lut", "fxa=0x44")
          .table("ctrl_par.lut.lut", 0x7004, entry)
          .assertOutput("44%06x".formatted(entry));
    }
    JobFixture.row("01020304").assertOutput("01020304");
    JobFixture.row("05060708").assertOutput("05060708");
    JobFixture.row("05060708")
        .buffer("other", "090a0b0c")
        .source("addr=other")
        .assertOutput("090a0b0c");
  }

  @Test
  void aCachedPlanWarnsAgain() {
    for (int job = 0; job < 2; job++) {
      JobFixture fixture =
          JobFixture.row("ff010101").through("lut", "fxa=0").table("ctrl_par.lut.lut", 0x7400, 0);
      assertThat(fixture.run().warnings()).singleElement().asString().contains("0x7400");
    }
  }
}
