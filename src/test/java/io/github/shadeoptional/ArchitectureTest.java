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

  /** Each step may use those before it. */
  private static final List<String> STEPS =
      List.of(
          "common",
          "files",
          "finding",
          "baseline",
          "reactor",
          "graph",
          "bundler",
          "prediction",
          "rule",
          "linker",
          "usage",
          "inspection",
          "advice",
          "fix",
          "notice",
          "report",
          "workspace",
          "siblings",
          "mojo",
          "help");

  private static final String[] PLAIN =
      Stream.of(
              "common",
              "files",
              "reactor",
              "graph",
              "bundler.jar",
              "finding",
              "baseline",
              "linker..",
              "usage",
              "prediction",
              "rule",
              "inspection",
              "advice",
              "fix..",
              "notice",
              "report..")
          .map(BASE::concat)
          .toArray(String[]::new);

  @Test
  void everyPackageBelongsToAStep() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackageName)
                .map(name -> name.substring(BASE.length()).split("\\.")[0])
                .distinct())
        .containsExactlyInAnyOrderElementsOf(STEPS);
  }

  @Test
  void noStepKnowsALaterOne() {
    for (int step = 0; step + 1 < STEPS.size(); step++) {
      noClasses()
          .that()
          .resideInAPackage(BASE + STEPS.get(step) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              STEPS.stream().skip(step + 1).map(name -> BASE + name + "..").toArray(String[]::new))
          .check(CLASSES);
    }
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
        .matching(BASE + "bundler.(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            JavaClass.Predicates.resideInAPackage(BASE + "bundler.."),
            JavaClass.Predicates.resideInAnyPackage("..bundler.jar", "..bundler.config"))
        .check(CLASSES);
  }

  @Test
  void theRuleTouchesNoFileAndKeepsNoCache() {
    noClasses()
        .that()
        .resideInAPackage(BASE + "rule")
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
