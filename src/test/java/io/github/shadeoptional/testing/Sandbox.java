package io.github.shadeoptional.testing;

import static io.github.shadeoptional.testing.Dep.tag;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.codehaus.plexus.util.FileUtils;

/** A generated reactor with a mock repository of its own, on which real Maven is run. */
public final class Sandbox {
  public static final String PLUGIN_VERSION = System.getProperty("it.plugin.version");

  /** Unique, because all tests share a local repository. */
  public final String group;

  public final MockRepository repository;
  public final Path directory;
  public final Pom root;
  private final Path home;
  private final List<Pom> modules = new ArrayList<>();
  private String repositoryId = "central";
  private boolean written;
  private boolean compiles;
  private String repositoryUrl;

  public Sandbox(Path home) {
    this(home, "mock.g" + UUID.randomUUID().toString().substring(0, 8), "root");
  }

  /** Another project with the same repositories, which sees this one only once it is installed. */
  public Sandbox outsider() {
    return new Sandbox(home, group, "outsider");
  }

  private Sandbox(Path home, String group, String name) {
    this.home = home;
    this.group = group;
    this.root = new Pom(name).packaging("pom");
    this.directory = home.resolve(name);
    this.repository = new MockRepository(home.resolve("repository"), group);
    this.repositoryUrl = home.resolve("repository").toUri().toString();
  }

  /** Each as {@code library} or {@code library -> dependency, dependency}. */
  public Sandbox libraries(String... libraries) {
    for (String library : libraries) {
      String[] sides = library.split(" -> ");
      repository.library(sides[0], sides.length == 1 ? new String[0] : sides[1].split(", "));
    }
    return this;
  }

  /** Puts the mock repository beside Central, not in its place. */
  public void keepCentral() {
    repositoryId = "mock";
  }

  /** Gives each module real sources and a test, and the build a compiler. */
  public Sandbox compiling() {
    compiles = true;
    keepCentral();
    root.with(
        "<properties><maven.compiler.release>17</maven.compiler.release><forkCount>0</forkCount></properties>");
    return this;
  }

  /** From now on, Maven reaches the mock repository over HTTP. */
  public MockServer serve() throws IOException {
    MockServer server = new MockServer(home.resolve("repository"));
    repositoryUrl = server.url();
    return server;
  }

  /** Removes what builds have left, but for ready-made classes. */
  public void clean() throws IOException {
    for (Pom module : modules) {
      FileUtils.deleteDirectory(directory.resolve(module.name + "/target").toFile());
    }
    if (!compiles) {
      for (Pom module : modules) {
        writeCode(module);
      }
    }
  }

  public void edit(String file, String old, String replacement) throws IOException {
    String text = Files.readString(writePoms().directory.resolve(file));
    assertThat(text).contains(old.replace("@g", group));
    write(file, text.replace(old.replace("@g", group), replacement));
  }

  public Pom module(String name) {
    Pom pom = new Pom(name);
    modules.add(pom);
    return pom;
  }

  public BuiltModule built(String name) {
    return new BuiltModule(directory.resolve(name));
  }

  /** What the goal report has written last. */
  public JsonNode report() throws IOException {
    return new ObjectMapper()
        .readTree(directory.resolve("target/shade-optional/report.json").toFile());
  }

  public Path write(String file, String content) throws IOException {
    Path path = directory.resolve(file);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, content.replace("@g", group));
  }

  /** Where Maven keeps what it has fetched from the mock repository. */
  public Path downloads() {
    return MavenUnderTest.LOCAL_REPOSITORY.resolve(group.replace('.', '/'));
  }

  public Sandbox writePoms() throws IOException {
    if (!written) {
      written = true;
      root.with(
              tag(
                  "modules",
                  modules.stream().map(module -> tag("module", module.name)).collect(joining())))
          .with(repositories())
          .inBuild(
              compiles
                  ? pluginManagement()
                      .replace(">none<", "><")
                      .replaceAll("<execution><id>default-\\w+</id><phase></phase></execution>", "")
                  : pluginManagement());
      root.isRoot = true;
      write("pom.xml", root.xml("<groupId>@g</groupId><version>1</version>"));
      for (Pom module : modules) {
        write(
            module.name + "/pom.xml",
            module.xml(
                "<parent><groupId>@g</groupId><artifactId>%s</artifactId><version>1</version>%s</parent>"
                    .formatted(
                        module.parent.equals("root") ? root.name : module.parent,
                        module.parent.equals("root")
                            ? ""
                            : tag("relativePath", "../" + module.parent))));
        writeCode(module);
      }
    }
    return this;
  }

  private void writeCode(Pom module) throws IOException {
    if (compiles) {
      Map<String, String> files =
          module.files.isEmpty()
              ? new MockSources(module.name, module.used, module.usedByTests)
                  .files(directory.resolve(module.name + "/trace.txt"))
              : module.files;
      for (Map.Entry<String, String> file : files.entrySet()) {
        write(module.name + '/' + file.getKey(), file.getValue());
      }
      return;
    }
    // Ready-made classes spare the build the compiler.
    for (Map.Entry<String, byte[]> entry :
        MockClasses.of(module.name, "1", module.used).entrySet()) {
      Files.write(write(module.name + "/target/classes/" + entry.getKey(), ""), entry.getValue());
    }
  }

  public String repositories() {
    return tag(
        "repositories", tag("repository", tag("id", repositoryId) + tag("url", repositoryUrl)));
  }

  public static String pluginManagement() {
    return tag(
        "pluginManagement",
        tag(
            "plugins",
            switchedOff("resources-plugin:3.3.1", "resources", "testResources")
                + switchedOff("compiler-plugin:3.14.1", "compile", "testCompile")
                + switchedOff("surefire-plugin:3.5.4", "test")
                + switchedOff("jar-plugin:3.4.2")
                + switchedOff("install-plugin:3.1.4")
                + switchedOff("site-plugin:3.21.0")
                + Pom.plugin(
                    "io.github.shadeoptional:shade-optional-maven-plugin:" + PLUGIN_VERSION,
                    tag(
                        "executions",
                        Pom.execution("check", "check", "", "")
                            + Pom.execution("unhide", "unhide", "", "")))));
  }

  private static String switchedOff(String plugin, String... goals) {
    return Pom.plugin(
        "org.apache.maven.plugins:maven-" + plugin,
        tag(
            "executions",
            Stream.of(goals)
                .map(goal -> Pom.execution("default-" + goal, "", "none", ""))
                .collect(joining())));
  }

  /** Runs the check from the command line, with leaks as warnings. */
  public MavenRun check(String... more) throws IOException {
    return mvn(
        Stream.concat(
                Stream.of("shade-optional:check", "-Dshade-optional.failOnLeak=false"),
                Stream.of(more))
            .toArray(String[]::new));
  }

  public MavenRun fix(String... more) throws IOException {
    return mvn(
        Stream.concat(Stream.of("shade-optional:fix"), Stream.of(more)).toArray(String[]::new));
  }

  /** Builds for real, with the bound check's leaks as warnings. */
  public MavenRun verify(String... more) throws IOException {
    return mvn(
        Stream.concat(Stream.of("verify", "-Dshade-optional.failOnLeak=false"), Stream.of(more))
            .toArray(String[]::new));
  }

  public MavenRun mvn(String... arguments) throws IOException {
    return run(command(arguments));
  }

  public String[] command(String... arguments) throws IOException {
    writePoms();
    String outer = Path.of(System.getProperty("it.outer.repository")).toUri().toString();
    Path settings =
        Files.writeString(
            home.resolve("settings.xml"),
            Files.readString(Path.of("src/it/settings.xml"))
                .replace("@localRepositoryUrl@", outer));
    List<String> command =
        new ArrayList<>(
            List.of(
                MavenUnderTest.COMMAND.toString(),
                "-B",
                "-ntp",
                "-s",
                settings.toString(),
                "-Dmaven.repo.local=" + MavenUnderTest.LOCAL_REPOSITORY));
    // A second build must not shade the jar that the first one has shaded.
    command.add("-Dmaven.jar.forceCreation");
    // Otherwise Maven 4 contacts every repository that a plugin's POM names.
    command.add("-Daether.remoteRepositoryFilter.prefixes=false");
    command.addAll(List.of(arguments));
    return command.toArray(String[]::new);
  }

  public Process start(String... command) throws IOException {
    Path log = lastLog();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("MAVEN_") || name.equals("M2_HOME"));
    builder.environment().put("MAVEN_OPTS", System.getProperty("it.maven.opts"));
    builder.environment().put("JAVA_HOME", System.getProperty("it.java.home"));
    return builder.start();
  }

  public MavenRun run(String... command) throws IOException {
    Process process = start(command);
    try {
      assertThat(process.waitFor(Long.getLong("it.minutes", 10), TimeUnit.MINUTES))
          .as("%s ends", List.of(command))
          .isTrue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(e);
    } finally {
      process.destroyForcibly();
    }
    return new MavenRun(
        process.exitValue(), new String(Files.readAllBytes(lastLog()), UTF_8).replace(group, "g"));
  }

  /** The bytes of the last run's output. */
  public Path lastLog() {
    return home.resolve("last.log");
  }

  /** Whether the Maven under test has version 2 of the resolver, as 3.10 and 4 do. */
  public static boolean hasResolver2() {
    return MavenUnderTest.isAtLeast("3.10");
  }

  public static boolean isMaven4() {
    return MavenUnderTest.isAtLeast("4");
  }

  public static boolean isBeforeMaven39() {
    return !MavenUnderTest.isAtLeast("3.9");
  }
}
