package io.github.shadeoptional.project.prediction;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.WrittenDependency;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an edit has to fit in with, beyond one module's effective dependencies and bundlers. */
public interface PomContext {
  /** Empty for what comes from neither the module's POM nor a parent's. */
  Optional<WrittenDependency> written(Location entry);

  /** The text with the module's properties filled in; null if one is undefined. */
  @Nullable String evaluate(String text);

  /** Whether the module's POM or a parent defines the property, or Maven does. */
  boolean defines(String property);

  /** The property's text where a POM defines it outside any profile. */
  Optional<String> defaultOf(String property);

  /** A profile of the module or a parent that sets the property. */
  Optional<PomProfile> profileSetting(String property);

  List<PomProfile> profiles();

  /** The module under each inactive profile that makes it depend on another module. */
  List<ReactorModule> underOtherProfiles();

  /** The module's own profile without which this dependency would not be bundled. */
  Optional<PomProfile> bundlesOnlyUnder(Resolved dependency);

  /** True for a war and its kin, which leave optional libraries out. */
  boolean packsOnlyNonOptional();

  /** A plugin that packages or scans the whole class path in a way that is not modelled. */
  Optional<String> readerOfWholeClassPath();

  /** Whether a plugin ships or runs what is on the class path, as an assembly or a war does. */
  boolean usesItsClassPath();

  /** The modules that this one's build runs. */
  List<BuildTool> buildTools();

  /** Whether the build fails on this declaration unless the module's own code uses it. */
  boolean failsOnUnused(Declaration declaration);

  /** False where {@code deploy} skips the module. */
  boolean isDeployed();

  /** Whether whatever runs the module's jar supplies this, as the parameter providedByHost says. */
  boolean isProvidedByHost(Resolved dependency);

  /** The artifacts on the compiler's annotationProcessorPaths. */
  List<String> processorPaths();
}
