package io.github.shadeoptional;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way, and Maven stays at the edge. */
class ArchitectureTest {
  private static final String BASE = "io.github.shadeoptional.";
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  /** Each row may use the rows after it, and no package uses another of its own row. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("mojo", "help"),
          List.of("report"),
          List.of("run"),
          List.of("leak", "jar", "notice"),
          List.of("project"),
          List.of("linker"),
          List.of("edit"),
          List.of("finding"),
          List.of("common"));

  private static final String[] PLAIN =
      Stream.of(
              "common",
              "finding",
              "edit",
              "linker..",
              "project.reactor",
              "project.graph",
              "project.bundler.jar",
              "project.prediction",
              "leak.rule",
              "leak.usage",
              "leak.advice",
              "leak.wording",
              "leak.fix..",
              "jar..",
              "notice",
              "run.baseline")
          .map(BASE::concat)
          .toArray(String[]::new);

  @Test
  void everyPackageBelongsToARow() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackageName)
                .map(name -> name.substring(BASE.length()).split("\\.")[0])
                .distinct())
        .containsExactlyInAnyOrderElementsOf(Lists.flatMap(ROWS, row -> row));
  }

  @Test
  void eachPackageUsesOnlyTheRowsBelowIt() {
    List<String> above = new ArrayList<>();
    for (List<String> row : ROWS) {
      above.addAll(row);
      for (String name : row) {
        String[] forbidden =
            above.stream()
                .filter(other -> !other.equals(name))
                .map(other -> BASE + other + "..")
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(BASE + name + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(CLASSES);
      }
    }
  }

  @Test
  void eachCheckIsPutTogetherByItsRunnerAlone() {
    assertThat(callersOf("JarInspector", "inspect")).containsOnly("JarRunner", "JarInspector");
    assertThat(callersOf("Advisor", "<init>")).containsOnly("LeakRunner");
    assertThat(callersOf("Planner", "<init>")).containsOnly("LeakRunner");
    assertThat(callersOf("MavenNotices", "<init>")).containsOnly("NoticeRunner");
  }

  private static Stream<String> callersOf(String owner, String method) {
    return CLASSES.stream()
        .flatMap(each -> each.getCodeUnitCallsFromSelf().stream())
        .filter(
            call ->
                call.getTargetOwner().getSimpleName().equals(owner)
                    && call.getName().equals(method))
        .map(call -> call.getOriginOwner().getSimpleName());
  }

  @Test
  void theReportKnowsNoMaven() {
    noClasses()
        .that()
        .resideInAPackage(BASE + "report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.maven..", "org.eclipse.aether..")
        .check(CLASSES);
  }

  @Test
  void valuesAndRulesKnowNeitherMavenNorThoseWhoDo() {
    noClasses()
        .that()
        .resideInAnyPackage(PLAIN)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.maven..", "org.eclipse.aether..", "org.codehaus.plexus..")
        .orShould()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage(BASE + ".")
                .and(JavaClass.Predicates.resideOutsideOfPackages(PLAIN)))
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(BASE + "(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noBundlerKnowsAnother() {
    slices()
        .matching(BASE + "project.bundler.(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            JavaClass.Predicates.resideInAPackage(BASE + "project.bundler.."),
            JavaClass.Predicates.resideInAnyPackage("..bundler.jar", "..bundler.config"))
        .check(CLASSES);
  }

  @Test
  void theRuleTouchesNoFileAndKeepsNoCache() {
    noClasses()
        .that()
        .resideInAPackage(BASE + "leak.rule")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io", "java.nio..", "java.util.concurrent..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Lazy.class)
        .check(CLASSES);
  }

  @Test
  void nothingIsKeptFromOneBuildToTheNext() throws IllegalAccessException {
    fields().that().areStatic().should().beFinal().check(CLASSES);
    for (JavaField field : Lists.flatMap(CLASSES, JavaClass::getFields)) {
      if (field.getModifiers().contains(JavaModifier.STATIC)) {
        field.reflect().setAccessible(true);
        Object value = field.reflect().get(null);
        Object items = value instanceof Map<?, ?> map ? map.keySet() : value;
        assertThat(items).as("%s", field).isNotInstanceOf(Lazy.class);
        if (items instanceof Collection<?> collection) {
          assertThatThrownBy(collection::clear, "%s is a constant", field)
              .isInstanceOf(UnsupportedOperationException.class);
        }
      }
    }
  }

  @Test
  void eclipsePassesOverEveryGoal() throws IOException {
    List<String> goals =
        Pattern.compile("<goal>(.*)</goal>")
            .matcher(Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml")))
            .results()
            .map(MatchResult::group)
            .filter(goal -> !goal.contains("help"))
            .toList();
    assertThat(goals).isNotEmpty();
    assertThat(Path.of("target/classes/META-INF/m2e/lifecycle-mapping-metadata.xml"))
        .content()
        .contains(goals);
  }

  @Test
  void oneCollectorAsksMavenForGraphsAndPoms() {
    assertThat(
            CLASSES.stream()
                .flatMap(each -> each.getMethodCallsFromSelf().stream())
                .filter(
                    call ->
                        call.getName()
                            .matches(
                                "collectDependencies|buildDependencyGraph|readArtifactDescriptor|resolveVersionRange"))
                .map(call -> call.getOriginOwner().getSimpleName())
                .distinct())
        .containsExactlyInAnyOrder("Collector", "FirstLevel");
  }
}
