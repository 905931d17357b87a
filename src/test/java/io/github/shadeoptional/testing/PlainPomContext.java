package io.github.shadeoptional.testing;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.graph.Resolved;
import io.github.shadeoptional.prediction.PomContext;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.PomProfile;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.Written;
import java.util.List;
import java.util.Optional;

/** A module without profiles, properties or other plugins. */
final class PlainPomContext implements PomContext {
  @Override
  public Optional<Written> written(Location entry) {
    return Optional.empty();
  }

  @Override
  public String evaluate(String text) {
    return text;
  }

  @Override
  public boolean defines(String property) {
    return false;
  }

  @Override
  public Optional<String> defaultOf(String property) {
    return Optional.empty();
  }

  @Override
  public Optional<PomProfile> profileSetting(String property) {
    return Optional.empty();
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
    return Optional.empty();
  }

  @Override
  public boolean packsOnlyNonOptional() {
    return false;
  }

  @Override
  public boolean failsOnUnused(Declaration declaration) {
    return false;
  }

  @Override
  public boolean isDeployed() {
    return true;
  }
}
