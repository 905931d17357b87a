package io.github.shadeoptional.mojo;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.Words;
import java.util.List;
import java.util.function.Supplier;
import org.apache.maven.plugin.logging.Log;

/** Sends lines to Maven's log. */
public final class LogConsole implements Console {
  private final Log log;

  public LogConsole(Log log) {
    this.log = log;
  }

  @Override
  public void info(String line) {
    log.info(Words.oneLine(line));
  }

  @Override
  public void warn(String line) {
    log.warn(Words.oneLine(line));
  }

  @Override
  public void error(String line) {
    log.error(Words.oneLine(line));
  }

  @Override
  public void debug(Supplier<List<String>> lines) {
    if (log.isDebugEnabled()) {
      lines.get().forEach(log::debug);
    }
  }
}
