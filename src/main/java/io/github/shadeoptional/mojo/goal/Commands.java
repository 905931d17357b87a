package io.github.shadeoptional.mojo.goal;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.project.reactor.maven.WrittenPoms;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.io.xpp3.SettingsXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.jspecify.annotations.Nullable;

/** Spells a command that runs one of our goals on the same build as this run. */
public final class Commands {
  private final MavenSession session;
  private final PluginDescriptor plugin;

  Commands(MavenSession session, PluginDescriptor plugin) {
    this.session = session;
    this.plugin = plugin;
  }

  /** With the same selection of modules. */
  String of(String goal) {
    MavenExecutionRequest request = session.getRequest();
    List<String> words = start(goal, request.getPom() == null ? null : request.getPom().toPath());
    addList(words, "-pl", request.getSelectedProjects(), request.getExcludedProjects());
    String make = Objects.toString(request.getMakeBehavior(), "");
    if (make.equals(MavenExecutionRequest.REACTOR_MAKE_UPSTREAM)
        || make.equals(MavenExecutionRequest.REACTOR_MAKE_BOTH)) {
      words.add("-am");
    }
    if (make.equals(MavenExecutionRequest.REACTOR_MAKE_DOWNSTREAM)
        || make.equals(MavenExecutionRequest.REACTOR_MAKE_BOTH)) {
      words.add("-amd");
    }
    return join(words);
  }

  /** For a goal that reads the jars. */
  String afterPackage(String goal) {
    return of(goal).replaceFirst("^mvn ", "mvn package ");
  }

  String onWholeReactor(String goal, Optional<Path> pomAbove) {
    File own = session.getRequest().getPom();
    return join(start(goal, pomAbove.orElse(own == null ? null : own.toPath())));
  }

  private List<String> start(String goal, @Nullable Path pom) {
    String prefix = isDeclared() ? plugin.getGoalPrefix() : plugin.getId();
    List<String> words = new ArrayList<>(asList("mvn", prefix + ':' + goal));
    Path here = Paths.get("").toAbsolutePath();
    if (pom != null && !pom.toAbsolutePath().normalize().equals(here.resolve("pom.xml"))) {
      Path file = pom.toAbsolutePath().normalize();
      boolean isNear = here.getRoot().equals(file.getRoot());
      words.addAll(asList("-f", (isNear ? here.relativize(file) : file).toString()));
    }
    List<String> active = new ArrayList<>(session.getRequest().getActiveProfiles());
    active.removeAll(activeIn(session.getRequest().getUserSettingsFile()));
    active.removeAll(activeIn(session.getRequest().getGlobalSettingsFile()));
    addList(words, "-P", active, session.getRequest().getInactiveProfiles());
    Properties given = session.getUserProperties();
    new TreeSet<>(given.stringPropertyNames())
        .stream()
            .filter(this::bearsOnVerdicts)
            .forEach(name -> words.add("-D" + name + '=' + given.getProperty(name)));
    return words;
  }

  /** The session does not tell these from the profiles on the command line. */
  private static List<String> activeIn(@Nullable File settings) {
    if (settings == null) {
      return emptyList();
    }
    try (InputStream in = Files.newInputStream(settings.toPath())) {
      return new SettingsXpp3Reader().read(in, false).getActiveProfiles();
    } catch (IOException | XmlPullParserException noSettings) {
      return emptyList();
    }
  }

  /** Only then does Maven know the plugin's prefix. */
  private boolean isDeclared() {
    return WrittenPoms.plugins(session.getTopLevelProject().getBuild())
        .anyMatch(each -> each.getKey().equals(plugin.getPluginLookupKey()));
  }

  /** Any other property may be a secret, which must not get into a log. */
  private boolean bearsOnVerdicts(String property) {
    if (property.startsWith(Option.PREFIX)) {
      return !property.endsWith(".dryRun")
          && !property.endsWith(".updateBaseline")
          && !property.contains(".failOn");
    }
    return !property.matches("(?i).*(pass|secret|token|key|credential).*")
        && (property.matches("(?i)revision|(?!maven\\.|java\\.|env\\.).*version")
            || session.getAllProjects().stream().anyMatch(each -> activatesIn(each, property)));
  }

  private static boolean activatesIn(MavenProject project, String property) {
    return project.getOriginalModel().getProfiles().stream()
        .map(
            profile ->
                profile.getActivation() == null ? null : profile.getActivation().getProperty())
        .anyMatch(on -> on != null && on.getName().replace("!", "").equals(property));
  }

  private static void addList(
      List<String> words, String option, List<String> on, List<String> off) {
    String list =
        Stream.concat(on.stream(), off.stream().map(each -> '!' + each))
            .distinct()
            .collect(joining(","));
    if (!list.isEmpty()) {
      words.addAll(asList(option, list));
    }
  }

  private static String join(List<String> words) {
    String quote = File.separatorChar == '\\' ? "\"" : "'";
    return words.stream()
        .map(
            word ->
                word.matches("[\\w.,:=/@+-]+") ? word : quote + word.replace("'", "'\\''") + quote)
        .collect(joining(" "));
  }
}
