package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** maven-bundle-plugin, compared with the jars of a real build. */
class BundlePluginIT extends InSandbox {
  private static final String TRANSITIVE = "<Embed-Transitive>true</Embed-Transitive>";

  private Pom module(String name) {
    return project.module(name).needs("a", "c?", "p provided");
  }

  private static String embed(String clauses) {
    return Dep.tag("Embed-Dependency", clauses);
  }

  @Test
  void inlinedDependenciesAreBundledAndNestedOnesAreNot() throws IOException {
    project.libraries("a -> b", "b", "c", "p");
    module("packaged").packaging("bundle").embed(embed("*;inline=true"));
    module("transitive").embed(embed("*;scope=compile|runtime;inline=true") + TRANSITIVE);
    module("nested").embed(embed("a,\n  c;inline=true"));
    module("negated").embed(embed("!a,groupId=mock.*;scope=!provided;inline=true") + TRANSITIVE);
    module("negated-last").embed(embed("!c|p;inline=true"));
    module("paths").embed(embed("a;inline=mock/**,c;inline=META-INF/**|mock/*.txt"));
    module("excluded")
        .embed(
            embed("*;inline=true"), "<excludeDependencies>*;optional=true</excludeDependencies>");
    module("classified").embed(embed("*;inline=true"), "<classifier>osgi</classifier>");
    module("from-file").embed("<_include>-osgi.bnd</_include>");
    project.write("from-file/osgi.bnd", "Embed-Dependency: a;\\\n  inline=true\n");
    module("from-url").embed("<_include>file:${project.basedir}/osgi.bnd</_include>");
    project.write("from-url/osgi.bnd", "Embed-Dependency: a;inline=true\n");
    module("nested-file").embed("<_include>conf/outer.bnd</_include>");
    project.write("nested-file/conf/outer.bnd", "-include: inner.bnd\n");
    project.write("nested-file/conf/inner.bnd", "Embed-Dependency: a;inline=true\n");
    module("then-shade").packaging("bundle").bundles("c").embed(embed("a;inline=true"));
    module("over-shade").bundles("c").embed(embed("a;inline=true"));

    project.verify().succeeded().says("Bundled by maven-bundle-plugin (default-bundle).");

    assertBundles("packaged", "a:1", "c:1", "p:1");
    assertThat(verdicts("packaged")).isEqualTo(Map.of("a", "leak", "c", "hidden", "p", "hidden"));
    assertBundles("transitive", "a:1", "b:1", "c:1");
    assertBundles("nested", "c:1");
    assertBundles("negated", "b:1", "c:1");
    assertBundles("negated-last", "a:1");
    assertBundles("paths", "a:1");
    assertBundles("excluded", "a:1", "p:1");
    assertBundles("classified");
    assertBundles("from-file", "a:1");
    assertBundles("from-url", "a:1");
    assertBundles("nested-file", "a:1");
    assertBundles("then-shade", "a:1", "c:1");
    assertBundles("over-shade", "a:1");
  }

  @Test
  void anOldVersionIsMatchedByItsOwnBnd() throws IOException {
    project.libraries("a", "c", "p");
    module("old").embed(embed("a|p;scope=!provided;inline=true"));
    project.edit("old/pom.xml", "5.1.9", "2.3.7");

    project.verify().succeeded();

    assertBundles("old", "a:1");
  }

  @Test
  void itsReducedPomKeepsWhatIsInlinedSoUsersKeepWhatLiesBeneath() throws IOException {
    project.libraries("a -> b", "b", "c -> d", "d");
    project
        .module("client")
        .needs("a", "c")
        .embed(
            embed("a;inline=true,c"),
            "<createDependencyReducedPom>true</createDependencyReducedPom>");
    Sandbox users = project.outsider();
    users.module("user").packaging("pom").needs("client").listingDependencies();

    project.fix().succeeded();

    project.mvn("install").succeeded();
    users.mvn("package").succeeded();
    assertThat(users.built("user").resolved()).containsKey("b").doesNotContainKey("a");
  }

  @Test
  void aHeaderThatCannotBeInterpretedSaysSo() throws IOException {
    project.libraries("a", "c", "p");
    module("macro").embed(embed("${if;x;a;c};inline=true"));
    module("misspelt").embed(embed("*;scoop=compile;inline=true"));

    project
        .check()
        .failed()
        .says(
            "[WARNING] macro/pom.xml:9  not-interpreted: maven-bundle-plugin (osgi) has a bnd macro",
            "'scoop' is no attribute of Embed-Dependency");
  }
}
