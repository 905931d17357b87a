package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Pom.assemblyBody;
import static io.github.shadeoptional.testing.Pom.assemblyPlugin;
import static io.github.shadeoptional.testing.Pom.inlineAssembly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** maven-assembly-plugin, compared with the jars of a real build. */
class AssemblyIT extends InSandbox {
  private static final String MAIN = "<appendAssemblyId>false</appendAssemblyId>";
  private static final String ALL =
      "<descriptorRefs><descriptorRef>jar-with-dependencies</descriptorRef></descriptorRefs>";
  private static final String FILE =
      "<descriptors><descriptor>src/fat.xml</descriptor></descriptors>";

  @BeforeEach
  void publishLibraries() {
    project.libraries("a -> b", "b", "b:2", "c", "p", "t -> b:2");
  }

  private Pom module(String name) {
    return project.module(name).needs("a", "c?", "p provided");
  }

  private void described(String name, String body) throws IOException {
    module(name).assembly(MAIN + FILE);
    project.write(
        name + "/src/fat.xml",
        "<assembly xmlns='http://maven.apache.org/ASSEMBLY/2.2.0'>\n" + body + "</assembly>");
  }

  private Set<String> installedContents(String name) throws IOException {
    return project
        .built(name)
        .jarContents(project.downloads().resolve(name + "/1/" + name + "-1.jar").toString());
  }

  @Test
  void onlyAnAssemblyThatBecomesTheMainJarCounts() throws IOException {
    module("main").assembly(MAIN + ALL);
    module("by-property")
        .assembly(ALL)
        .with(
            "<properties><assembly.appendAssemblyId>false</assembly.appendAssemblyId></properties>");
    module("overwrites")
        .assembly(
            MAIN
                + inlineAssembly("<useProjectArtifact>false</useProjectArtifact>")
                + "<attach>false</attach>");
    module("moves-aside").assembly(MAIN + ALL + "<attach>false</attach>");
    module("renamed").assembly(MAIN + ALL + "<finalName>fat</finalName>");
    module("aside").assembly(MAIN + ALL + "<attach>false</attach><finalName>fat</finalName>");
    module("classified").assembly(ALL);
    module("zip").assembly(MAIN + ALL + "<formats><format>zip</format></formats>");
    module("skipped").assembly(MAIN + ALL + "<skipAssembly>true</skipAssembly>");
    module("unbound").plugin(assemblyPlugin("3.8.0", "", MAIN + ALL));
    module("after-shade")
        .bundles("c")
        .assembly(
            MAIN
                + inlineAssembly(
                    "<includes><include>@g:a</include><include>@g:after-shade</include></includes>"));
    module("drops-shade")
        .bundles("c")
        .assembly(MAIN + inlineAssembly("<includes><include>@g:a</include></includes>"));

    project
        .mvn("install", "-Dshade-optional.failOnLeak=false")
        .succeeded()
        .says("Bundled by maven-assembly-plugin (fat).");

    for (String name : List.of("main", "by-property", "overwrites", "renamed")) {
      assertThat(verdicts(name)).isEqualTo(Map.of("a", "leak", "b", "leak", "c", "hidden"));
      assertThat(installedContents(name)).containsExactly("a:1", "b:1", "c:1");
    }
    assertThat(installedContents("moves-aside")).isEmpty();
    assertThat(verdicts("moves-aside")).isEmpty();
    for (String name : List.of("aside", "classified", "zip", "skipped", "unbound")) {
      assertBundles(name);
    }
    assertBundles("after-shade", "a:1", "c:1");
    assertBundles("drops-shade", "a:1");
    project.check("-Dshade-optional.allJars").succeeded();
    assertThat(project.built("classified").predictedContents())
        .isEqualTo(
            project.built("classified").jarContents("classified-1-jar-with-dependencies.jar"))
        .hasSize(3);
    assertThat(verdicts("zip")).isEmpty();
  }

  @Test
  void dependencySetsSelectAsThePluginDoes() throws IOException {
    project.root.with("<properties><wanted>c</wanted></properties>");
    described(
        "interpolated",
        assemblyBody(
            "<outputDirectory>/</outputDirectory><includes><include>${groupId}:${wanted}:jar</include></includes>"));
    described("scoped", assemblyBody("<scope>provided</scope>"));
    described(
        "direct", assemblyBody("<useTransitiveDependencies>false</useTransitiveDependencies>"));
    described(
        "filters-trail",
        assemblyBody(
            "<useTransitiveFiltering>true</useTransitiveFiltering><excludes><exclude>@g:a</exclude></excludes>"));
    described(
        "nested", assemblyBody("<outputDirectory>lib</outputDirectory>").replace("true", "false"));
    described(
        "own-folders", assemblyBody("<outputDirectory>${artifact.artifactId}</outputDirectory>"));
    described("based", assemblyBody("").replace("false", "true"));
    described(
        "composed",
        assemblyBody("<includes><include>*:b</include></includes>")
            + "<componentDescriptors><componentDescriptor>part.xml</componentDescriptor></componentDescriptors>");
    project.write(
        "composed/src/part.xml",
        "<component><dependencySets><dependencySet><unpack>true</unpack><includes><include>@g:c</include></includes></dependencySet></dependencySets></component>");
    for (String version : List.of("3.6.0", "3.8.0")) {
      project
          .module("mediates" + version.charAt(2))
          .needs("t test", "a")
          .plugin(assemblyPlugin(version, "package", MAIN + ALL));
    }

    project.verify().succeeded();

    assertBundles("interpolated", "c:1");
    assertBundles("scoped", "p:1");
    assertThat(verdicts("scoped")).isEqualTo(Map.of("p", "hidden"));
    assertBundles("direct", "a:1", "c:1");
    assertBundles("filters-trail", "c:1");
    assertBundles("nested");
    assertBundles("own-folders");
    assertBundles("based");
    assertBundles("composed", "b:1", "c:1");
    assertBundles("mediates6", "a:1", "b:2");
    assertBundles("mediates8", "a:1", "b:1");
  }

  @Test
  void descriptorsAreFoundAndReadWhereThePluginFindsThem() throws IOException {
    String descriptor =
        "<assembly><!-- caf&eacute; -->"
            + assemblyBody(
                "<includes><include>@g:a</include><include>caf&eacute;:x</include></includes>")
            + "</assembly>";
    module("slash").assembly(MAIN + FILE.replace("src/", "/"));
    project.write("slash/fat.xml", descriptor);
    module("working-folder").assembly(MAIN + FILE);
    project.write("src/fat.xml", descriptor);

    project.verify().succeeded();

    assertBundles("slash", "a:1");
    assertBundles("working-folder", "a:1");
  }

  @Test
  void versionsBefore3HaveOtherGoalsAndParameters() throws IOException {
    assumeFalse(Sandbox.hasResolver2(), "these versions need the API of Maven 2");
    project.keepCentral();
    // Later versions refuse to run again in the fork.
    project.root.plugin(Pom.plugin("org.apache.maven.plugins:maven-jar-plugin:2.4", ""));
    String builtIn = "<descriptorId>jar-with-dependencies</descriptorId>";
    for (String version : List.of("2.2-beta-5", "2.6")) {
      module("file-" + version)
          .plugin(assemblyPlugin(version, "package", MAIN + "<descriptor>fat.xml</descriptor>"));
      project.write(
          "file-" + version + "/fat.xml",
          "<assembly>"
              + assemblyBody("<includes><include>@g:a</include></includes>")
              + "</assembly>");
      module("attached-" + version)
          .plugin(assemblyPlugin(version, "package", MAIN + builtIn).replace("single", "attached"));
      module("classified-" + version)
          .plugin(
              assemblyPlugin(version, "package", MAIN + builtIn + "<classifier>fat</classifier>"));
      module("by-property-" + version)
          .plugin(assemblyPlugin(version, "package", ALL))
          .with("<properties><appendAssemblyId>false</appendAssemblyId></properties>");
      project
          .module("mediates-" + version)
          .needs("t test", "a")
          .plugin(assemblyPlugin(version, "package", MAIN + ALL));
      module("forks-" + version)
          .plugin(assemblyPlugin(version, "package", MAIN + builtIn).replace("single", "assembly"));
    }

    project.verify().succeeded();

    for (String version : List.of("2.2-beta-5", "2.6")) {
      assertBundles("file-" + version, "a:1");
      assertBundles("attached-" + version, "a:1", "b:1", "c:1");
      // The plugin has a parameter classifier, and never reads it.
      assertBundles("classified-" + version, "a:1", "b:1", "c:1");
      assertBundles("forks-" + version, "a:1", "b:1", "c:1");
      assertThat(project.built("mediates-" + version).predictedContents())
          .as(version)
          .isEqualTo(project.built("mediates-" + version).jarContents());
    }
    assertBundles("by-property-2.2-beta-5", "a:1", "b:1", "c:1");
    assertBundles("by-property-2.6");
  }

  @Test
  void aDescriptorThatCannotBeReadIsNeverASilentPass() throws IOException {
    Path secret = project.write("secret.txt", "@g:a");
    module("missing").assembly(MAIN + FILE);
    module("missing-aside").assembly(FILE);
    described("unclosed", "<id>x\n");
    described("misspelt", assemblyBody("\n<unpak>true</unpak>"));
    described("bad-pattern", assemblyBody("<includes><include>a:b:c:d:e:f</include></includes>"));
    module("entity").assembly(MAIN + FILE);
    project.write(
        "entity/src/fat.xml",
        "<!DOCTYPE assembly [<!ENTITY e SYSTEM '"
            + secret.toUri()
            + "'>]><assembly>"
            + assemblyBody("<includes><include>&e;</include></includes>")
            + "</assembly>");
    module("supplied")
        .plugin(
            assemblyPlugin("3.8.0", "package", MAIN + "<descriptorRefs>ours</descriptorRefs>")
                .replace("<executions>", Dep.xml("c") + "<executions>"));

    project
        .check()
        .failed()
        .says(
            "missing/pom.xml:9  the assembly descriptor 'src/fat.xml' does not exist.",
            "unclosed/src/fat.xml:3  the descriptor is malformed",
            "misspelt/src/fat.xml:3  the descriptor is malformed: <unpak> is unknown",
            "bad-pattern/src/fat.xml:2  maven-assembly-plugin (fat) does not accept this pattern: Invalid pattern: a:b:c:d:e:f",
            "entity/src/fat.xml:1  the descriptor ",
            "maven-assembly-plugin (fat) takes the descriptor 'ours' from a plugin dependency")
        .doesNotSay("missing-aside/pom.xml:", "entity bundles");
  }
}
