package io.github.shadeoptional.testing;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.BuildTool;
import io.github.shadeoptional.project.prediction.PomContext;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Spelling;
import io.github.shadeoptional.project.reactor.WrittenDependency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A module without profiles, properties or other plugins, until a test gives it some. */
public final class PlainPomContext implements PomContext {
  public boolean shipsClassPath;
  public final List<String> providedByHost = new ArrayList<>();
  public final Map<Location, WrittenDependency> written = new HashMap<>();
  public final Map<String, String> properties = new HashMap<>();
  public final Map<String, PomProfile> setByProfile = new HashMap<>();
  public final List<BuildTool> buildTools = new ArrayList<>();
  public PomProfile bundlingProfile;
  public String readerOfWholeClassPath;
  public boolean failsOnUnused;
  public boolean isDeployed = true;

  @Override
  public Optional<WrittenDependency> written(Location entry) {
    return Optional.ofNullable(written.get(entry));
  }

  @Override
  public String evaluate(String text) {
    List<String> names = Spelling.references(text);
    return names.isEmpty() ? text : properties.get(names.get(0));
  }

  @Override
  public boolean defines(String property) {
    return properties.containsKey(property);
  }

  @Override
  public Optional<String> defaultOf(String property) {
    return Optional.ofNullable(properties.get(property));
  }

  @Override
  public Optional<PomProfile> profileSetting(String property) {
    return Optional.ofNullable(setByProfile.get(property));
  }

  @Override
  public List<PomProfile> profiles() {
    return List.of();
  }

  @Override
  public List<ReactorModule> underOtherProfiles() {
    return List.of();
  }

  @Override
  public Optional<PomProfile> bundlesOnlyUnder(Resolved dependency) {
    return Optional.ofNullable(bundlingProfile);
  }

  @Override
  public boolean packsOnlyNonOptional() {
    return false;
  }

  @Override
  public boolean usesItsClassPath() {
    return shipsClassPath;
  }

  @Override
  public Optional<String> readerOfWholeClassPath() {
    return Optional.ofNullable(readerOfWholeClassPath);
  }

  @Override
  public List<BuildTool> buildTools() {
    return buildTools;
  }

  @Override
  public boolean failsOnUnused(Declaration declaration) {
    return failsOnUnused;
  }

  @Override
  public boolean isDeployed() {
    return isDeployed;
  }

  @Override
  public List<String> processorPaths() {
    return List.of();
  }

  @Override
  public boolean isProvidedByHost(Resolved dependency) {
    return dependency.isOrComesWith(key -> providedByHost.contains(key.artifactId));
  }
}
