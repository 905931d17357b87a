package io.github.shadeoptional.leak.fix.spelling;

import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.Outcome;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.prediction.PomContext;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.Spelling;
import io.github.shadeoptional.project.reactor.WrittenDependency;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Puts an edit in the terms of what it came from: the same profile, and the same properties. */
public final class EditSpeller {

  private final ReactorBuild builds;
  private final ReactorModule module;
  private final PomContext here;

  public EditSpeller(ReactorBuild builds, ReactorModule module) {
    this.builds = builds;
    this.module = module;
    this.here = builds.contexts.apply(module);
  }

  /** A step of a route that a POM of the reactor declares. */
  private static final class Origin {
    final Declaration declaration;
    final WrittenDependency written;
    final ReactorModule owner;
    final PomContext there;

    Origin(
        Declaration declaration, WrittenDependency written, ReactorModule owner, PomContext there) {
      this.declaration = declaration;
      this.written = written;
      this.owner = owner;
      this.there = there;
    }

    /** The version's text here, or else in the management. */
    String version(WrittenDependency form) {
      return !form.spelling.version().isEmpty()
          ? form.spelling.version()
          : owner.management.apply(declaration.key()).map(this::managedVersion).orElse("");
    }

    private String managedVersion(Declaration entry) {
      return there
          .written(entry.location)
          .map(text -> text.spelling.version())
          .orElse(entry.coordinates.version());
    }
  }

  /** The edit that marks a declaration, and then the same for those that other profiles choose. */
  public Outcome<List<Edit>> marking(Declaration declaration, Resolved bundled) {
    return Outcome.of(formsOfMarking(declaration, bundled)).unless(this::uncopyableProfile);
  }

  private List<Edit> formsOfMarking(Declaration declaration, Resolved bundled) {
    WrittenDependency written = here.written(declaration.location).orElse(null);
    Edit plain = Edit.markOptional(module, declaration);
    if (written == null) {
      return singletonList(plain);
    }
    if (written.profile == null && written.alternatives.isEmpty()) {
      return singletonList(
          here.bundlesOnlyUnder(bundled)
              .map(profile -> Edit.redeclareIn(profile, module, declaration))
              .orElse(plain));
    }
    List<Edit> edits = new ArrayList<>();
    for (WrittenDependency form : forms(written)) {
      if (plain.kind() == Edit.Kind.REDECLARE) {
        edits.add(plain.at(form.location).in(form.profile, module));
      } else if (Scopes.isPassedOn(form.spelling.scope())) {
        edits.add(plain.at(form.location));
      }
    }
    return edits;
  }

  /** A new declaration of what a route leads to, and then the same for other profiles. */
  public Outcome<List<Edit>> declaring(
      Edit edit, Route route, Optional<PomProfile> bundledOnlyUnder) {
    List<Origin> origins = origins(route);
    Origin last = origins.isEmpty() ? null : origins.get(origins.size() - 1);
    boolean inOwnProfile = edit.result().origin == Declaration.Origin.OWN_PROFILE;
    if (last == null) {
      return Outcome.of(singletonList(edit));
    }
    boolean isDeclared = last.declaration.key().equals(edit.key());
    PomProfile condition =
        origins.stream()
            .map(each -> each.written.profile)
            .filter(Objects::nonNull)
            .reduce((outer, inner) -> inner)
            .orElse(bundledOnlyUnder.orElse(null));
    List<Edit> edits = new ArrayList<>();
    if (isDeclared && !last.written.alternatives.isEmpty() && !inOwnProfile) {
      forms(last.written).stream()
          .filter(form -> Scopes.isPassedOn(form.spelling.scope()))
          .forEach(form -> edits.add(spell(edit, origins, form).in(form.profile, module)));
    } else {
      Optional<Refusal> frozen =
          inOwnProfile && origins.size() == 1 ? Optional.empty() : frozenVersion(edit, last);
      if (frozen.isPresent()) {
        return Outcome.refused(frozen.get());
      }
      Edit spelt = spell(edit, origins, last.written);
      edits.add(inOwnProfile || condition == null ? spelt : spelt.in(condition, module));
    }
    return Outcome.of(edits)
        .unless(forms -> propertyOfProfile(forms, last))
        .unless(this::uncopyableProfile);
  }

  private static List<WrittenDependency> forms(WrittenDependency written) {
    return Lists.concat(singleton(written), written.alternatives);
  }

  private List<Origin> origins(Route route) {
    List<Origin> origins = new ArrayList<>();
    ReactorModule owner = module;
    for (Coordinates step : route.steps()) {
      Declaration declaration = owner == null ? null : owner.declarationOf(step.key()).orElse(null);
      if (owner == null || declaration == null) {
        break;
      }
      PomContext there = builds.contexts.apply(owner);
      WrittenDependency written = there.written(declaration.location).orElse(null);
      if (written != null) {
        origins.add(new Origin(declaration, written, owner, there));
      }
      owner = builds.reactor.find(step).orElse(null);
    }
    return origins;
  }

  private Edit spell(Edit edit, List<Origin> origins, WrittenDependency form) {
    Origin last = origins.get(origins.size() - 1);
    Spelling literal = edit.spelling();
    Map<String, String> properties = new TreeMap<>();
    boolean isDeclared = last.declaration.key().equals(edit.key());
    boolean releasedTogether = isDeclared || isRelative(edit, last);
    String version = literal.version();
    if (!form.equals(last.written)) {
      version = form.spelling.version().isEmpty() && version.isEmpty() ? "" : last.version(form);
      properties.putAll(toDefine(version, last));
    } else if (!version.isEmpty()) {
      version =
          builds.reactor.find(edit.result().coordinates).isPresent()
                  && version.equals(module.coordinates.version())
              ? "${project.version}"
              : text(releasedTogether ? last.version(form) : "", version, last, properties);
    }
    // A suffix such as Scala's runs through a whole family of artifacts.
    String suffix = form.spelling.artifactId().replaceFirst("^.*(?=_\\$\\{)|^.*$", "");
    String artifactId =
        isDeclared
            ? form.spelling.artifactId()
            : literal.artifactId().replaceFirst("_[^_]*$", Matcher.quoteReplacement(suffix));
    Origin first = origins.get(0);
    return edit.spelt(
        Spelling.of(
            text(form.spelling.groupId(), literal.groupId(), last, properties),
            text(artifactId, literal.artifactId(), last, properties),
            version,
            literal.classifier().isEmpty()
                ? ""
                : text(form.spelling.classifier(), literal.classifier(), last, properties),
            first.written.spelling.scope().contains("${")
                    && first.declaration.scope.equals(edit.result().scope)
                ? first.written.spelling.scope()
                : literal.scope(),
            properties));
  }

  private static boolean isRelative(Edit edit, Origin above) {
    String group = above.declaration.key().groupId;
    String family =
        group.contains(".") && group.indexOf('.') != group.lastIndexOf('.')
            ? group.substring(0, group.lastIndexOf('.'))
            : group;
    return edit.key().groupId.startsWith(family)
        && above.declaration.coordinates.version().equals(edit.result().coordinates.version());
  }

  /** The author's text if it can mean the same in this module, and otherwise its value. */
  private String text(String written, String value, Origin origin, Map<String, String> properties) {
    if (!written.contains("${") || !value.equals(origin.there.evaluate(written))) {
      return value;
    }
    Map<String, String> toDefine = toDefine(written, origin);
    boolean meansTheSame =
        Spelling.references(written).stream()
            .allMatch(
                name ->
                    toDefine.containsKey(name)
                        || Objects.equals(
                            here.evaluate("${" + name + '}'),
                            origin.there.evaluate("${" + name + '}')));
    if (meansTheSame) {
      properties.putAll(toDefine);
    }
    return meansTheSame ? written : value;
  }

  /** A copy of a sibling's own property still follows the command line. */
  private Map<String, String> toDefine(String text, Origin origin) {
    Map<String, String> toDefine = new TreeMap<>();
    for (String name : Spelling.references(text)) {
      if (!here.defines(name) && origin.there.profileSetting(name).isPresent()) {
        // No single value will do, and the edit is refused for it.
        toDefine.put(name, "");
      } else if (!here.defines(name)) {
        Optional<String> value = origin.there.defaultOf(name);
        value.ifPresent(it -> toDefine.put(name, it));
        value.ifPresent(it -> toDefine.putAll(toDefine(it, origin)));
      }
    }
    return toDefine;
  }

  /** A copy of a property would not follow the profile that sets it. */
  private Optional<Refusal> propertyOfProfile(List<Edit> forms, Origin origin) {
    for (Edit edit : forms) {
      for (String name : edit.spelling().properties().keySet()) {
        Optional<PomProfile> profile = origin.there.profileSetting(name);
        if (profile.isPresent()) {
          return profile.map(
              Refusal.of(Refusal.Kind.PROFILE_PROPERTY, module, edit.key()).about(name)::under);
        }
      }
    }
    return Optional.empty();
  }

  /** Refuses to freeze a version that a library's POM sets, where a profile picks that library. */
  private Optional<Refusal> frozenVersion(Edit edit, Origin above) {
    if (!edit.needsVersion()
        || above.declaration.key().equals(edit.key())
        || isRelative(edit, above)) {
      return Optional.empty();
    }
    String version = above.version(above.written);
    Stream<PomProfile> byDeclaration =
        above.written.alternatives.stream()
            .filter(other -> !above.version(other).equals(version))
            .map(other -> other.profile != null ? other.profile : above.written.profile);
    Stream<PomProfile> byProperty =
        Spelling.references(version).stream()
            .map(name -> above.there.profileSetting(name).orElse(null));
    Refusal refusal =
        Refusal.of(Refusal.Kind.VERSION_FOLLOWS_PROFILE, module, edit.key())
            .about(above.declaration.key().artifactId);
    return Stream.concat(byDeclaration, byProperty)
        .filter(Objects::nonNull)
        .findFirst()
        .map(refusal::under);
  }

  /** Whether a profile is active depends on the POM that it stands in, unless it is named. */
  private Optional<Refusal> uncopyableProfile(List<Edit> edits) {
    Set<String> ids =
        Lists.mapToSet(edits, edit -> edit.profile() == null ? "" : edit.profile().id());
    for (Edit edit : edits) {
      PomProfile wanted = edit.profile();
      if (wanted == null || wanted.location().inSameFileAs(module.pom)) {
        continue;
      }
      boolean differs =
          wanted.activation() == PomProfile.Activation.BY_FILE
              || here.profiles().stream()
                  .anyMatch(
                      own ->
                          own.id().equals(wanted.id())
                              ? own.activation() != wanted.activation()
                              : !ids.contains(own.id())
                                  && (own.activation() == PomProfile.Activation.BY_DEFAULT
                                      || wanted.activation() == PomProfile.Activation.BY_DEFAULT));
      if (differs) {
        return Optional.of(
            Refusal.of(Refusal.Kind.PROFILE_NOT_COPYABLE, module, edit.key()).under(wanted));
      }
    }
    return Optional.empty();
  }
}
