package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the fuzzers' checks in the normal build, on their seeds and on a fixed set of mutations. */
@Timeout(120)
class FuzzReplayTest {
  private final Random random = new Random(8);

  @Test
  void aMutatedJobFileRunsOrIsRefused() throws IOException {
    int ran = 0;
    for (byte[] seed : JobFileFuzzer.seeds()) {
      assertThat(JobFileFuzzer.feed(seed)).as(new String(seed, StandardCharsets.UTF_8)).isOne();
      for (int i = 0; i < 500; i++) {
        ran += JobFileFuzzer.feed(FuzzSeeds.mutate(seed, random));
      }
    }
    assertThat(ran).isGreaterThan(20);
  }

  @Test
  void aMutatedMessageIsAnsweredOrDropsOnlyItsSender() throws IOException {
    ProtocolFuzzer fuzzer = new ProtocolFuzzer();
    try {
      List<byte[]> seeds = fuzzer.seeds();
      for (byte[] seed : seeds) {
        for (int i = 0; i < 40; i++) {
          fuzzer.feed(FuzzSeeds.mutate(seed, random));
        }
        assertThat(fuzzer.feed(seed)).isEqualTo(seed == seeds.getLast() ? 0 : 1);
      }
    } finally {
      fuzzer.stop();
    }
  }
}
