package io.github.shadeoptional.testing;

import static io.github.shadeoptional.testing.Dep.tag;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A POM under construction. In all XML, {@code @g} stands for the test's own group. */
public final class Pom {
  public static final String SHADE_VERSION = System.getProperty("it.shade.version", "3.6.2");

  final String name;
  String parent = "root";
  boolean isRoot;
  List<String> used = List.of();
  List<String> usedByTests = List.of();
  final Map<String, String> files = new TreeMap<>();
  private final List<String> fromCentral = new ArrayList<>();
  private String packaging = "";
  private String ownConfiguration = "";
  private String ownExecutions = "";
  private final List<String> dependencies = new ArrayList<>();
  private final List<String> managed = new ArrayList<>();
  private final StringBuilder plugins = new StringBuilder();
  private final StringBuilder build = new StringBuilder();
  private final StringBuilder other = new StringBuilder();

  Pom(String name) {
    this.name = name;
  }

  public Pom parent(String module) {
    parent = module;
    return this;
  }

  public Pom packaging(String type) {
    packaging = type;
    return this;
  }

  public Pom needs(String... shorthand) {
    dependencies.addAll(List.of(shorthand));
    return this;
  }

  /** Each as groupId:artifactId:version, which a scope and a classifier may follow. */
  public Pom needsFromCentral(String... coordinates) {
    for (String each : coordinates) {
      String[] parts = (each + "::").split(":", -1);
      fromCentral.add(
          tag(
              "dependency",
              tag("groupId", parts[0])
                  + tag("artifactId", parts[1])
                  + tag("version", parts[2])
                  + tag("scope", parts[3])
                  + tag("classifier", parts[4])));
    }
    return this;
  }

  /** A module that is given files has no made-up sources. */
  public Pom file(String path, String content) {
    files.put(path, content);
    return this;
  }

  /** Has its code call these libraries, in a sandbox that compiles. */
  public Pom uses(String... names) {
    used = List.of(names);
    return this;
  }

  public Pom testsUse(String... names) {
    usedByTests = List.of(names);
    return this;
  }

  public Pom profile(String id, String body) {
    return with(tag("profiles", tag("profile", tag("id", id) + body)));
  }

  /** Bundles the first library under another package name, and the others as they are. */
  public Pom relocates(String... names) {
    return shade(includes(names) + relocation(names[0]));
  }

  public Pom manages(String... shorthand) {
    managed.addAll(List.of(shorthand));
    return this;
  }

  /** Bundles the named libraries, or with none, everything. */
  public Pom bundles(String... names) {
    return shade(includes(names));
  }

  public Pom shade(String configuration) {
    return plugin(shadePlugin(SHADE_VERSION, execution("default", "shade", "", configuration)));
  }

  public Pom assembly(String configuration) {
    return plugin(assemblyPlugin("3.8.0", "package", configuration));
  }

  public static String assemblyPlugin(String version, String phase, String configuration) {
    return plugin(
        "org.apache.maven.plugins:maven-assembly-plugin:" + version,
        tag("executions", execution("fat", "single", phase, configuration)));
  }

  /** A jar with one unpacked dependency set. */
  public static String assemblyBody(String dependencySet) {
    return "<id>all</id><formats><format>jar</format></formats><includeBaseDirectory>false</includeBaseDirectory>"
        + tag("dependencySets", tag("dependencySet", "<unpack>true</unpack>" + dependencySet));
  }

  public static String inlineAssembly(String dependencySet) {
    return tag("inlineDescriptors", tag("inlineDescriptor", assemblyBody(dependencySet)));
  }

  public Pom embed(String instructions) {
    return embed(instructions, "");
  }

  /** Runs the bundle goal; for packaging bundle, configures the execution that it brings. */
  public Pom embed(String instructions, String configuration) {
    String all =
        configuration
            + tag(
                "instructions",
                "<Import-Package>!*</Import-Package><Export-Package/><Private-Package>mock."
                    + name.replace('-', '_')
                    + "</Private-Package>"
                    + instructions);
    return plugin(
        plugin(
            "org.apache.felix:maven-bundle-plugin:5.1.9",
            packaging.equals("bundle")
                ? "<extensions>true</extensions>" + tag("configuration", all)
                : tag("executions", execution("osgi", "bundle", "", all))));
  }

  public Pom jarjar(String configuration) {
    return jarjar("", configuration);
  }

  public Pom jarjar(String phase, String configuration) {
    return plugin(
        plugin(
            "org.sonatype.plugins:jarjar-maven-plugin:1.9",
            tag(
                "executions",
                execution(
                    "jj",
                    "jarjar",
                    phase,
                    configuration
                        + "<rules><rule><pattern>nothing.**</pattern><result>moved.@1</result></rule></rules>"))));
  }

  /** Configures the plugin under test. */
  public Pom configures(String configuration) {
    ownConfiguration = configuration;
    return this;
  }

  /** Binds one more goal of the plugin under test. */
  public Pom binds(String goal) {
    ownExecutions += execution(goal, goal, "", "");
    return this;
  }

  /** Has the build write down what it resolves. */
  public Pom listingDependencies() {
    return plugin(
        plugin(
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1",
            tag(
                "executions",
                execution(
                    "list",
                    "collect",
                    "package",
                    "<outputFile>target/resolved.txt</outputFile>"))));
  }

  public Pom plugin(String xml) {
    plugins.append(xml).append('\n');
    return this;
  }

  public Pom inBuild(String xml) {
    build.append(xml).append('\n');
    return this;
  }

  public Pom with(String xml) {
    other.append(xml).append('\n');
    return this;
  }

  public static String includes(String... names) {
    return tag(
        "artifactSet",
        tag(
            "includes",
            Stream.of(names).map(each -> tag("include", "@g:" + each)).collect(joining())));
  }

  public static String relocation(String library) {
    return "<relocations><relocation><pattern>mock.%s.</pattern><shadedPattern>shaded.mock.%<s.</shadedPattern></relocation></relocations>"
        .formatted(library);
  }

  public static String shadePlugin(String version, String... executions) {
    return plugin(
        "org.apache.maven.plugins:maven-shade-plugin:" + version,
        tag("executions", String.join("\n", executions)));
  }

  public static String plugin(String coordinates, String body) {
    String[] parts = coordinates.split(":");
    return tag(
        "plugin",
        tag("groupId", parts[0]) + tag("artifactId", parts[1]) + tag("version", parts[2]) + body);
  }

  public static String execution(String id, String goal, String phase, String configuration) {
    return tag(
        "execution",
        tag("id", id)
            + tag("phase", phase)
            + tag("goals", tag("goal", goal))
            + tag("configuration", configuration));
  }

  /** Without management, the first dependency stands on line 5. */
  String xml(String header) {
    return "<project><modelVersion>4.0.0</modelVersion>\n"
        + header
        + "\n"
        + tag("artifactId", name)
        + tag("packaging", packaging)
        + "\n"
        + tag("dependencyManagement", Dep.xml(managed.toArray(String[]::new)))
        + dependenciesAsXml()
        + tag("build", build + tag("plugins", plugins + ownPlugin()))
        + "\n"
        + other
        + "</project>\n";
  }

  private String dependenciesAsXml() {
    return fromCentral.isEmpty()
        ? Dep.xml(dependencies.toArray(String[]::new))
        : tag(
            "dependencies",
            dependencies.stream().map(each -> Dep.parse(each).xml()).collect(joining())
                + String.join("\n", fromCentral));
  }

  /** Every root declares the plugin under test; Maven 4 refuses a second declaration. */
  private String ownPlugin() {
    return ownConfiguration.isEmpty() && ownExecutions.isEmpty() && !isRoot
        ? ""
        : plugin(
                "io.github.shadeoptional:shade-optional-maven-plugin:" + Sandbox.PLUGIN_VERSION,
                tag("configuration", ownConfiguration) + tag("executions", ownExecutions))
            + "\n";
  }
}
