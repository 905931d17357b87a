package io.github.shadeoptional.jar;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.finding.Finding;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  private static String inHook(String body) {
    return "interface Job { void work(); } static class Real implements Job { public void work() { %s } } public static void run() { Job job = new Real(); job.work(); }"
        .formatted(body);
  }

  private void isCertain(String members) throws Exception {
    breaks(withoutGone(members), "missing-class error g:lib:1", "lib.Gone");
  }

  private void isInDoubt(String members) throws Exception {
    Shading shading = withoutGone(members);
    assertThat(only(shading, "missing-class warning g:lib:1", "lib.Gone").doubt())
        .startsWith("It may not be needed: ");
    assertThat(runs(shading)).isTrue();
  }

  @Test
  void aStaticInitializerNeedsIt() throws Exception {
    isCertain("static { Gone.touch(); } public static void run() {}");
  }

  @Test
  void anAbstractMethodInALoopNeedsIt() throws Exception {
    isCertain(
        "static abstract class Job { abstract void work(); } static class Real extends Job { void"
            + " work() { Gone.touch(); } } public static void run() { Job job = new Real(); for"
            + " (Job each : java.util.Arrays.asList(job)) { each.work(); } }");
  }

  @Test
  void aConditionOutsideAnyHookNeedsIt() throws Exception {
    isCertain("public static void run() { if (!Boolean.getBoolean(\"off\")) { Gone.touch(); } }");
  }

  @Test
  void aLambdaInAFieldThatIsRunNeedsIt() throws Exception {
    isCertain(
        "final Runnable task = () -> Gone.touch(); public static void run() { new Api().task.run();"
            + " }");
  }

  @Test
  void aLambdaThatAConstructorUsesUpNeedsIt() throws Exception {
    isCertain(
        "int later; Api() { java.util.Optional.of(1).ifPresent(one -> Gone.touch()); later = 1; }"
            + " public static void run() { new Api(); }");
  }

  @Test
  void aLambdaInAVariableNeedsIt() throws Exception {
    isCertain("public static void run() { Runnable task = () -> Gone.touch(); task.run(); }");
  }

  @Test
  void aCallbackFromTheJdkNeedsIt() throws Exception {
    isCertain(
        "public static void run() { String.valueOf(new Api()); } public String toString() {"
            + " Gone.touch(); return null; }");
  }

  @Test
  void aConstantNameNeedsIt() throws Exception {
    isCertain("public static void run() throws Exception { Class.forName(\"lib.Gone\"); }");
  }

  @Test
  void aConstantNameWithALoaderNeedsIt() throws Exception {
    isCertain(
        "public static void run() throws Exception { Class.forName(\"lib.Gone\", true,"
            + " Api.class.getClassLoader()); }");
  }

  @Test
  void aNameThroughAHelperNeedsIt() throws Exception {
    isCertain(
        "public static void run() throws Exception { load(\"lib.Gone\"); } static void load(String"
            + " name) throws Exception { Class.forName(name); }");
  }

  @Test
  void aHandlerOfTheWrongTypeNeedsIt() throws Exception {
    isCertain("public static void run() { try { Gone.touch(); } catch (Exception wrongType) { } }");
  }

  @Test
  void aHandlerThatThrowsAgainNeedsIt() throws Exception {
    isCertain(
        "public static void run() { try { Gone.touch(); } catch (LinkageError e) { throw new"
            + " IllegalStateException(e); } }");
  }

  @Test
  void aHandlerThatTheErrorOfAnInitializerPassesNeedsIt() throws Exception {
    isCertain(
        "static class Tools { static { try { Class.forName(\"lib.Gone\"); } catch"
            + " (ClassNotFoundException e) { throw new IllegalStateException(e); } } } public"
            + " static void run() { try { new Tools(); } catch (Exception absent) { } }");
  }

  @Test
  void aCaughtTypeThatTheVerifierLoadsNeedsIt() throws Exception {
    isCertain(
        "public static void run() {} static void idle() { try { run(); } catch (Gone e) { } }");
  }

  @Test
  void aValueThatTheVerifierLoadsNeedsIt() throws Exception {
    isCertain("public static void run() {} static RuntimeException idle() { return new Gone(); }");
  }

  @Test
  void aHookNeedsIt() throws Exception {
    isCertain(inHook("Gone.touch();"));
  }

  @Test
  void aHookAfterAThrowNeedsIt() throws Exception {
    isCertain(inHook("if (Boolean.getBoolean(\"bad\")) { throw new Error(); } Gone.touch();"));
  }

  @Test
  void bothBranchesOfAHookNeedsIt() throws Exception {
    isCertain(
        inHook(
            "if (Boolean.getBoolean(\"on\")) { Gone.touch(); } else { Gone.touch(); System.gc();"
                + " }"));
  }

  @Test
  void eachCaseOfAHookNeedsIt() throws Exception {
    isCertain(
        inHook(
            "switch (Integer.getInteger(\"mode\", 0)) { case 1: Gone.touch(); return; default:"
                + " Gone.touch(); }"));
  }

  @Test
  void aMethodThatNobodyCallsMayDoWithout() throws Exception {
    isInDoubt("public static void run() {} static void idle() { Gone.touch(); }");
  }

  @Test
  void aCaughtErrorMayDoWithout() throws Exception {
    isInDoubt(
        "public static void run() { try { Gone.touch(); } catch (NoClassDefFoundError absent) { }"
            + " }");
  }

  @Test
  void anErrorThatACallerCatchesMayDoWithout() throws Exception {
    isInDoubt(
        "public static void run() { try { use(); } catch (Throwable absent) { } } static void use()"
            + " { Gone.touch(); }");
  }

  @Test
  void aProbeMayDoWithout() throws Exception {
    isInDoubt(
        "public static void run() { try { Class.forName(\"lib.Gone\"); } catch"
            + " (ClassNotFoundException absent) { } }");
  }

  @Test
  void aUseAfterAProbeMayDoWithout() throws Exception {
    isInDoubt(
        "public static void run() { try { Class.forName(\"lib.Gone\"); } catch"
            + " (ClassNotFoundException absent) { return; } Gone.touch(); }");
  }

  @Test
  void aMereStringMayDoWithout() throws Exception {
    isInDoubt("public static void run() { System.getProperty(\"lib.Gone\"); }");
  }

  @Test
  void aLambdaThatIsOnlyReturnedMayDoWithout() throws Exception {
    isInDoubt(
        "final Runnable task = () -> Gone.touch(); Runnable task() { return task; } public static"
            + " void run() { new Api().task(); }");
  }

  @Test
  void aConditionAroundAHookMayDoWithout() throws Exception {
    isInDoubt(
        "static abstract class Job { abstract void work(); } static class Real extends Job { void"
            + " work() { Gone.touch(); } } public static void run() { Job job = new Real(); if"
            + " (Boolean.getBoolean(\"on\")) { job.work(); } }");
  }

  @Test
  void aConditionInADefaultMethodMayDoWithout() throws Exception {
    isInDoubt(
        "interface Job { default void work() {} } static class Real implements Job { public void"
            + " work() { if (!Boolean.getBoolean(\"on\")) { return; } Gone.touch(); } } public"
            + " static void run() { Job job = new Real(); job.work(); }");
  }

  @Test
  void aConditionInAnAbstractMethodMayDoWithout() throws Exception {
    isInDoubt(
        "static abstract class Job { abstract void work(); } static class Real extends Job { void"
            + " work() { if (Boolean.getBoolean(\"on\")) { Gone.touch(); } } } public static void"
            + " run() { Job job = new Real(); job.work(); }");
  }

  @Test
  void aLambdaInAFieldThatNobodyReadsMayDoWithout() throws Exception {
    isInDoubt("static final Runnable UNREAD = () -> Gone.touch(); public static void run() {}");
  }

  @Test
  void aClassWithoutInstancesMayDoWithout() throws Exception {
    isInDoubt(
        "interface Job { void work(); } static class Unmade implements Job { public void work() {"
            + " Gone.touch(); } } public static void run() { Job job = () -> {}; job.work(); }");
  }

  @Test
  void anEarlyReturnInAHookMayDoWithout() throws Exception {
    isInDoubt(inHook("if (!Boolean.getBoolean(\"on\")) { return; } Gone.touch();"));
  }

  @Test
  void oneCaseOfAHookMayDoWithout() throws Exception {
    isInDoubt(
        inHook(
            "switch (Integer.getInteger(\"mode\", 0)) { case 1: Gone.touch(); break; default: }"));
  }

  @Test
  void aServiceThatNoCalledMethodLoadsIsNoError() throws Exception {
    compile(
        "lib.Api.run();",
        "package lib; public class Api { public static void run() {} static void idle() {"
            + " java.util.ServiceLoader.load(Api.class); } }",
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
        "other.Other.demand(new other.Other() { public boolean handle(lib.Helper helper) { return"
            + " true; } });| no longer overrides",
        "try { other.Other.fail(); } catch (lib.Helper expected) { }| catches shaded.lib.Helper",
        "lib.Helper.use(new other.Derived());| which it no longer is"
      })
  void aTypeThatIsRelocatedOnOneSideIsFoundInEachForm(String use, String words) throws Exception {
    compile(
        use,
        "package lib; public class Helper extends RuntimeException { public static void use(Helper"
            + " helper) {} }",
        "package other; public class Derived extends lib.Helper {}",
        """
        package other; public class Other {
          public interface Back { void call(lib.Helper helper); }
          public static lib.Helper field = new lib.Helper();
          public static void call(Back back) { back.call(null); }
          public boolean handle(lib.Helper helper) { return false; }
          public static void demand(Other other) { if (!other.handle(null)) { throw new Error(); } }
          public static void fail() { throw new lib.Helper(); }
        }\
        """);
    breaks(
        shading("other -> lib").needs("lib", "other").bundles("lib").relocates("lib"),
        "missing-member error g:other:1",
        words,
        "other",
        "lib");
  }
}
