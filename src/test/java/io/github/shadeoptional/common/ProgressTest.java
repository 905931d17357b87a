package io.github.shadeoptional.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** Progress on a clock that the test moves. */
class ProgressTest {
  @Test
  void speaksEveryFewSecondsAndNotOnAShortRun() {
    List<String> lines = new ArrayList<>();
    AtomicLong now = new AtomicLong();
    Progress progress = new Progress(lines::add, now::get);

    for (int second = 1; second <= 12; second++) {
      now.addAndGet(Duration.ofSeconds(1).toNanos());
      progress.report("at " + second);
    }

    assertThat(lines).containsExactly("at 5", "at 10");
  }
}
