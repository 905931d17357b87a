package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.finding.Finding;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A class that is gone is an error just where the program is sure to need it. The JVM is asked too.
 */
class ReachTest extends InMemory {
  private Shading withoutGone(String members) throws IOException {
    compile(
        "lib.Api.run();",
        "package lib; public class Api { %s }".formatted(members),
        "package lib; public class Gone extends RuntimeException { static void touch() {} }");
    return shading().needs("lib").bundles("lib").filtersOut("lib/Gone.class");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static { Gone.touch(); } public static void run() {}",
        "static abstract class Job { abstract void work(); } static class Real extends Job { void work() { Gone.touch(); } } public static void run() { Job job = new Real(); for (Job each : java.util.Arrays.asList(job)) { each.work(); } }",
        "public static void run() { if (!Boolean.getBoolean(\"off\")) { Gone.touch(); } }",
        "interface Job { void work(); } static class Real implements Job { public void work() { if (Boolean.getBoolean(\"bad\")) { throw new Error(); } Gone.touch(); } } public static void run() { Job job = new Real(); job.work(); }",
        "final Runnable task = () -> Gone.touch(); public static void run() { new Api().task.run(); }",
        "int later; Api() { java.util.Optional.of(1).ifPresent(one -> Gone.touch()); later = 1; } public static void run() { new Api(); }",
        "public static void run() { Runnable task = () -> Gone.touch(); task.run(); }",
        "public static void run() { String.valueOf(new Api()); } public String toString() { Gone.touch(); return null; }",
        "interface Job { void work(); } static class Real implements Job { public void work() { Gone.touch(); } } public static void run() { Job job = new Real(); job.work(); }",
        "public static void run() throws Exception { Class.forName(\"lib.Gone\"); }",
        "public static void run() throws Exception { Class.forName(\"lib.Gone\", true, Api.class.getClassLoader()); }",
        "public static void run() throws Exception { load(\"lib.Gone\"); } static void load(String name) throws Exception { Class.forName(name); }",
        "public static void run() { try { Gone.touch(); } catch (Exception wrongType) { } }",
        "public static void run() { try { Gone.touch(); } catch (LinkageError e) { throw new IllegalStateException(e); } }",
        "public static void run() {} static void idle() { try { run(); } catch (Gone e) { } }",
        "public static void run() {} static RuntimeException idle() { return new Gone(); }"
      })
  void isCertain(String members) throws Exception {
    breaks(withoutGone(members), "missing-class error g:lib:1", "lib.Gone");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public static void run() {} static void idle() { Gone.touch(); }",
        "public static void run() { try { Gone.touch(); } catch (NoClassDefFoundError absent) { } }",
        "public static void run() { try { use(); } catch (Throwable absent) { } } static void use() { Gone.touch(); }",
        "public static void run() { try { Class.forName(\"lib.Gone\"); } catch (ClassNotFoundException absent) { } }",
        "public static void run() { System.getProperty(\"lib.Gone\"); }",
        "final Runnable task = () -> Gone.touch(); Runnable task() { return task; } public static void run() { new Api().task(); }",
        "interface Job { void work(); } static class Real implements Job { public void work() { if (!Boolean.getBoolean(\"on\")) { return; } Gone.touch(); } } public static void run() { Job job = new Real(); job.work(); }",
        "static abstract class Job { abstract void work(); } static class Real extends Job { void work() { Gone.touch(); } } public static void run() { Job job = new Real(); if (Boolean.getBoolean(\"on\")) { job.work(); } }",
        "interface Job { default void work() {} } static class Real implements Job { public void work() { if (!Boolean.getBoolean(\"on\")) { return; } Gone.touch(); } } public static void run() { Job job = new Real(); job.work(); }",
        "static final Runnable UNREAD = () -> Gone.touch(); public static void run() {}",
        "interface Job { void work(); } static class Unmade implements Job { public void work() { Gone.touch(); } } public static void run() { Job job = () -> {}; job.work(); }"
      })
  void isOnlyAWarning(String members) throws Exception {
    Shading shading = withoutGone(members);
    only(shading, "missing-class warning g:lib:1", "lib.Gone");
    assertThat(runs(shading)).isTrue();
  }

  @Test
  void aServiceThatNoCalledMethodLoadsIsNoError() throws Exception {
    compile(
        "lib.Api.run();",
        "package lib; public class Api { public static void run() {} static void idle() { java.util.ServiceLoader.load(Api.class); } }",
        "package lib; public class Provider extends Api {}");
    code.put("lib", "META-INF/services/lib.Api", "lib.Provider");
    only(
        shading().needs("lib").bundles("lib").relocates("lib"),
        "lost-service warning g:lib:1",
        "old names");
  }

  @Test
  void aFilterThatNamesAServiceFileIsADecision() throws Exception {
    compile(
        "java.util.ServiceLoader.load(lib.Api.class).iterator();",
        "package lib; public class Api {}");
    code.put("lib", "META-INF/services/lib.Api", "lib.Api");
    only(
        shading().needs("lib").bundles("lib").filtersOut("META-INF/services/lib.Api"),
        "lost-service warning g:lib:1",
        "filter");
  }

  @Test
  void oneCauseIsOneFindingWhoseIdStaysWhenMoreIsLacking() throws Exception {
    compile(
        "new lib.Gone(); new other.Gone();",
        "package lib; public class Gone {}",
        "package other; public class Gone {}");
    Finding one =
        only(
            shading().needs("lib", "other").bundles("lib").filtersOut("**/Gone.class"),
            "missing-class error g:lib:1",
            "lib.Gone");
    Finding two =
        only(
            shading().needs("other", "lib").bundles("lib", "other").filtersOut("**/Gone.class"),
            "missing-class error g:lib:1",
            "and 1 more");
    assertThat(two.id()).isEqualTo(one.id());
    assertThat(two.names()).containsExactly("lib/Gone.class", "other/Gone.class");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "other.Other.field.hashCode();| the field other.Other.field",
        "other.Other.call(helper -> {});| has a lambda for",
        "other.Other.demand(new other.Other() { public boolean handle(lib.Helper helper) { return true; } });| no longer overrides",
        "try { other.Other.fail(); } catch (lib.Helper expected) { }| catches shaded.lib.Helper",
        "lib.Helper.use(new other.Derived());| which it no longer is"
      })
  void aTypeThatIsRelocatedOnOneSideIsFoundInEachForm(String use, String words) throws Exception {
    compile(
        use,
        "package lib; public class Helper extends RuntimeException { public static void use(Helper helper) {} }",
        "package other; public class Derived extends lib.Helper {}",
        """
 package other; public class Other {
   public interface Back { void call(lib.Helper helper); }
   public static lib.Helper field = new lib.Helper();
   public static void call(Back back) { back.call(null); }
   public boolean handle(lib.Helper helper) { return false; }
   public static void demand(Other other) { if (!other.handle(null)) { throw new Error(); } }
   public static void fail() { throw new lib.Helper(); }
 }""");
    breaks(
        shading("other -> lib").needs("lib", "other").bundles("lib").relocates("lib"),
        "missing-member error g:other:1",
        words,
        "other",
        "lib");
  }
}
