package io.github.shadeoptional;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Data flows one way, and Maven stays at the edge. */
class ArchitectureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
  private static final String[] KNOW_MAVEN = {
    "..shadeoptional.mojo",
    "..shadeoptional.bundler",
    "..shadeoptional.graph",
    "..shadeoptional.help"
  };

  @Test
  void onlyTheOuterPackagesKnowMaven() {
    noClasses()
        .that()
        .resideOutsideOfPackages(KNOW_MAVEN)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.maven..", "org.eclipse.aether..", "org.codehaus.plexus..")
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(KNOW_MAVEN)
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.github.shadeoptional.(*)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theRuleTouchesNoFile() {
    noClasses()
        .that()
        .resideInAPackage("..shadeoptional.rule")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io", "java.nio..")
        .check(CLASSES);
  }
}
