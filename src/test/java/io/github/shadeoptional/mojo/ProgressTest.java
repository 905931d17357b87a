package io.github.shadeoptional.mojo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;

/** Progress on a clock that the test moves. */
class ProgressTest {
  @Test
  void speaksEveryFewSecondsAndNotOnAShortRun() {
    List<String> lines = new ArrayList<>();
    AtomicLong now = new AtomicLong();
    Progress progress =
        new Progress(
            new LogConsole(
                new SystemStreamLog() {
                  @Override
                  public void info(CharSequence line) {
                    lines.add(line.toString());
                  }
                }),
            now::get);

    for (int done = 1; done <= 9; done++) {
      now.addAndGet(Duration.ofSeconds(1).toNanos());
      progress.accept(done, 9);
    }

    assertThat(lines).containsExactly("Read 3 of 9 modules.", "Read 6 of 9 modules.");
  }
}
