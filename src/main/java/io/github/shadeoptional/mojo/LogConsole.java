package io.github.shadeoptional.mojo;

import io.github.shadeoptional.report.console.Console;
import org.apache.maven.plugin.logging.Log;

/** Sends lines to Maven's log. */
final class LogConsole implements Console {
  private final Log log;

  LogConsole(Log log) {
    this.log = log;
  }

  @Override
  public void info(String line) {
    log.info(oneLine(line));
  }

  @Override
  public void warn(String line) {
    log.warn(oneLine(line));
  }

  @Override
  public void error(String line) {
    log.error(oneLine(line));
  }

  /**
   * Text from a POM must not start a line of its own, which a CI server could take for a command.
   */
  static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ");
  }
}
