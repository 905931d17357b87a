package io.github.shadeoptional.testing;

import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Location;
import io.github.shadeoptional.model.PomProfile;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Surroundings;
import io.github.shadeoptional.model.Written;
import java.util.List;
import java.util.Optional;

/** A module without profiles, properties or other plugins. */
final class PlainSurroundings implements Surroundings {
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
