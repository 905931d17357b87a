package io.github.shadeoptional.leak.usage;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What code needs that is compiled or generated from a file, although no import shows it. */
final class GeneratedUses {
  private static final Map<String, List<String>> BY_EXTENSION =
      Words.table(
          "kt kotlin/*",
          "kts kotlin/*",
          "scala scala/*",
          "groovy groovy/lang/*",
          "clj clojure/lang/*",
          "proto com/google/protobuf/*",
          "avsc org/apache/avro/*",
          "avdl org/apache/avro/*",
          "avpr org/apache/avro/*",
          "thrift org/apache/thrift/*",
          "g4 org/antlr/v4/runtime/*");

  private static final Map<String, List<String>> BY_ANNOTATION =
      Words.table(
          "lombok/extern/slf4j/Slf4j org/slf4j/LoggerFactory org/slf4j/Logger",
          "lombok/extern/slf4j/XSlf4j org/slf4j/ext/XLoggerFactory org/slf4j/Logger",
          "lombok/extern/log4j/Log4j org/apache/log4j/Logger",
          "lombok/extern/log4j/Log4j2 org/apache/logging/log4j/LogManager",
          "lombok/extern/apachecommons/CommonsLog org/apache/commons/logging/LogFactory",
          "lombok/extern/jbosslog/JBossLog org/jboss/logging/Logger",
          "lombok/extern/flogger/Flogger com/google/common/flogger/FluentLogger");

  private GeneratedUses() {}

  static List<String> of(String extension, Set<String> referred) {
    return Lists.concat(
        BY_EXTENSION.getOrDefault(extension, emptyList()),
        Lists.flatMap(
            BY_ANNOTATION.entrySet(),
            row -> referred.contains(row.getKey()) ? row.getValue() : emptyList()));
  }
}
