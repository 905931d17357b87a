package io.github.shadeoptional.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.Pom;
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
    assertBundles("then-shade", "a:1", "c:1");
    assertBundles("over-shade", "a:1");
  }

  @Test
  void aHeaderThatCannotBeInterpretedSaysSo() throws IOException {
    project.libraries("a", "c", "p");
    module("macro").embed(embed("${if;x;a;c};inline=true"));
    module("misspelt").embed(embed("*;scoop=compile;inline=true"));

    project
        .check("--fail-at-end")
        .failed()
        .says(
            "[WARNING] macro/pom.xml:9  maven-bundle-plugin (osgi) has a bnd macro",
            "'scoop' is no attribute of Embed-Dependency");
  }
}
