package io.github.shadeoptional.run.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.edit.EditedFile;
import io.github.shadeoptional.finding.Element;
import io.github.shadeoptional.jar.fix.ShadeUser;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import io.github.shadeoptional.project.bundler.config.ConfigurationTrees;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.project.reactor.maven.WrittenPoms;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** A module of a Maven session, with the texts of its POMs. */
public final class MavenShadeUser implements ShadeUser {
  private final ReactorModule module;
  private final MavenProject project;
  private final MavenReactor reactor;
  private final ConfigurationReader reader;
  private final Supplier<List<Pom>> poms;

  /** Only the POMs that {@code isEditable} accepts may be edited. */
  public MavenShadeUser(
      ReactorModule module, Workspace workspace, Predicate<ReactorModule> isEditable) {
    this.module = module;
    reactor = workspace.reactor;
    project = reactor.project(module);
    reader = workspace.configurations(project);
    poms =
        new Lazy<>(
            () ->
                Lists.map(
                    new WrittenPoms(reactor.others.withOriginalModels(project), reactor.locations())
                        .lineage(),
                    level -> describe(level, isEditable)));
  }

  private Pom describe(MavenProject level, Predicate<ReactorModule> isEditable) {
    Optional<ReactorModule> inReactor =
        Lists.first(
                reactor.named(level.getGroupId(), level.getArtifactId()),
                each -> each.getVersion().equals(level.getVersion()))
            .map(reactor::module);
    if (inReactor.isPresent()) {
      Location file = inReactor.get().pom;
      return Pom.of(
          file,
          activeProfilesOf(level),
          isEditable.test(inReactor.get()),
          new Lazy<>(() -> EditedFile.read(file)));
    }
    return Pom.of(
        new Location(level.getId(), null, 1, 1),
        activeProfilesOf(level),
        false,
        new Lazy<>(() -> textOf(level)));
  }

  /** A parent's profile may be active for one of its modules only, as by a file that this has. */
  private Set<String> activeProfilesOf(MavenProject level) {
    for (Map.Entry<String, List<String>> injected : project.getInjectedProfileIds().entrySet()) {
      if (injected.getKey().startsWith(level.getGroupId() + ':' + level.getArtifactId() + ':')) {
        return new HashSet<>(injected.getValue());
      }
    }
    return Lists.mapToSet(level.getActiveProfiles(), Profile::getId);
  }

  private static byte[] textOf(MavenProject level) {
    Model model = new Model();
    model.setBuild(level.getOriginalModel().getBuild());
    model.setProfiles(level.getOriginalModel().getProfiles());
    StringWriter text = new StringWriter();
    try {
      new MavenXpp3Writer().write(text, model);
    } catch (IOException e) {
      throw FileAccessException.unreadable(level.getId(), e);
    }
    return text.toString().getBytes(UTF_8);
  }

  @Override
  public ReactorModule module() {
    return module;
  }

  @Override
  public List<Pom> poms() {
    return poms.get();
  }

  @Override
  public Element configurationOf(String execution) {
    for (Plugin plugin :
        Lists.filter(
            project.getBuildPlugins(), each -> each.getArtifactId().equals("maven-shade-plugin"))) {
      for (PluginExecution each : plugin.getExecutions()) {
        if (each.getId().equals(execution) && each.getConfiguration() != null) {
          return ConfigurationTrees.of((Xpp3Dom) each.getConfiguration());
        }
      }
    }
    return Element.of("configuration");
  }

  @Override
  public String evaluate(String text) {
    return text.contains("$") ? Objects.toString(reader.evaluate(text, reader.pom), text) : text;
  }
}
