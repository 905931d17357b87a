package io.github.shadeoptional.jar.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Surefire and the JVM write about a test. */
class SurefireReportsTest {
  @Test
  void eachOutcomeIsRead(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("TEST-a.FooTest.xml"),
        """
        <testsuite name="a.FooTest">
          <testcase name="passes" classname="a.FooTest(suffix)"><system-out>error</system-out></testcase>
          <testcase name="flakes" classname="a.FooTest$Inner"><flakyFailure><stackTrace>x</stackTrace></flakyFailure></testcase>
          <testcase name="isOff" classname="A display name"><skipped/></testcase>
          <testcase name="a.FooTest" classname="a.FooTest"><error><![CDATA[a.Problem]]></error></testcase>
        </testsuite>\
        """);
    Files.writeString(
        folder.resolve("TEST-a.CutOffTest.xml"), "<testsuite><testcase name=\"cut\">");
    assertThat(SurefireReports.in(folder))
        .map(each -> each.name() + ' ' + each.state + each.stackTrace)
        .containsExactly(
            "a.FooTest#passes PASSED",
            "a.FooTest$Inner#flakes PASSED",
            "a.FooTest#isOff SKIPPED",
            "a.FooTest FAILEDa.Problem");
  }

  @Test
  void aStackTraceGivesItsCausesAndTheirFrames() {
    List<Thrown> chain =
        Thrown.chainIn(
            "a.Problem: two\n"
                + "lines\n"
                + "\tat app//a.Foo.run(Foo.java:1)\n"
                + "Caused by: java.lang.NoClassDefFoundError: b/Gone$Inner\n"
                + "\tat java.base/java.lang.Class.forName0(Native Method)\n"
                + "\t... 3 more");
    assertThat(chain)
        .map(each -> each + " " + each.frames)
        .containsExactly(
            "a.Problem: two [a/Foo]",
            "java.lang.NoClassDefFoundError: b/Gone$Inner [java/lang/Class]");
    assertThat(chain)
        .map(each -> each.missingClass().orElse(""))
        .containsExactly("", "b/Gone$Inner");
  }

  @Test
  void aClassThatHasFailedToInitializeIsNotMissing() {
    assertThat(
            Thrown.chainIn("java.lang.NoClassDefFoundError: Could not initialize class a.Foo")
                .get(0)
                .missingClass())
        .isEmpty();
  }
}
