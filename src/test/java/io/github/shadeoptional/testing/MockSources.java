package io.github.shadeoptional.testing;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A module's own sources, which call libraries as {@link MockClasses} do. */
record MockSources(String module, List<String> used, List<String> usedByTests) {
  /** By path. The test writes down which libraries it has reached. */
  Map<String, String> files(Path trace) {
    String name = MockClasses.packageOf(module);
    String folder = "/java/" + name.replace('.', '/');
    return Map.of(
        "src/main" + folder + "/Api.java",
        "package %s; public class Api { public static void run(java.util.Set<String> trace) { if (trace.add(\"%s\")) { %s } } } class V1 {}"
            .formatted(name, module, calls(used)),
        "src/test" + folder + "/TraceTest.java",
        """
      package %s;
      public class TraceTest {
        public static void run(java.util.Set<String> trace) { %s }
        public void testRuns() throws Exception {
          java.util.Set<String> trace = new java.util.TreeSet<>();
          Api.run(trace);
          run(trace);
          java.nio.file.Files.write(java.nio.file.Paths.get(java.net.URI.create("%s")), trace);
        }
      }"""
            .formatted(name, calls(usedByTests), trace.toUri()));
  }

  /** {@code name:tests} stands for the tests of a sibling. */
  private static String calls(List<String> libraries) {
    return libraries.stream()
        .map(
            each ->
                MockClasses.packageOf(each.replace(":tests", ""))
                    + (each.endsWith(":tests") ? ".TraceTest" : ".Api")
                    + ".run(trace);")
        .collect(joining(" "));
  }
}
