package io.github.shadeoptional.jar.fix;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;

/** The places in a module's POMs that configure shade, and what Maven makes of them together. */
final class Layers {
  static final String PLUGIN = "maven-shade-plugin";

  /** One {@code <plugin>} element. */
  static final class Layer {
    /** 0 for the module's own POM, 1 for its parent's, and so on. */
    final int level;

    final boolean isManaged;
    final boolean isInProfile;
    final Element plugin;

    Layer(int level, boolean isManaged, boolean isInProfile, Element plugin) {
      this.level = level;
      this.isManaged = isManaged;
      this.isInProfile = isInProfile;
      this.plugin = plugin;
    }

    Optional<Element> execution(String id) {
      return Lists.first(
          plugin.itemsOf("executions"), each -> idOf(each).equals(id) && isInherited(each, plugin));
    }

    Optional<Element> shared() {
      return Optional.of(plugin).filter(each -> isInherited(each, each));
    }

    private boolean isInherited(Element element, Element fallback) {
      String said =
          element.textOf("inherited").isEmpty()
              ? fallback.textOf("inherited")
              : element.textOf("inherited");
      return level == 0 || !said.equals("false");
    }
  }

  /** The one that overrides all others comes first. */
  final List<Layer> all = new ArrayList<>();

  private final BinaryOperator<Element> merge;

  /**
   * {@code isAlsoActive} tests the ids of further profiles. {@code merge} is Maven's, and takes the
   * element that overrides first.
   */
  Layers(
      ShadeUser user,
      Function<ShadeUser.Pom, Element> projects,
      Predicate<String> isAlsoActive,
      BinaryOperator<Element> merge) {
    this.merge = merge;
    for (int level = user.poms().size() - 1; level >= 0; level--) {
      ShadeUser.Pom pom = user.poms().get(level);
      Element project = projects.apply(pom);
      add(project, level, false);
      for (Element profile : project.itemsOf("profiles")) {
        if (isAlsoActive.test(idOf(profile)) || pom.activeProfiles().contains(idOf(profile))) {
          add(profile, level, true);
        }
      }
    }
    all.sort(comparing(layer -> layer.isManaged));
  }

  private void add(Element owner, int level, boolean isInProfile) {
    for (Element plugin : Lists.filter(owner.itemsOf("build", "plugins"), Layers::isShade)) {
      all.add(0, new Layer(level, false, isInProfile, plugin));
    }
    for (Element plugin :
        Lists.filter(owner.itemsOf("build", "pluginManagement", "plugins"), Layers::isShade)) {
      all.add(0, new Layer(level, true, isInProfile, plugin));
    }
  }

  private static boolean isShade(Element plugin) {
    return plugin.textOf("artifactId").equals(PLUGIN);
  }

  static String idOf(Element element) {
    return element.textOf("id").isEmpty() ? "default" : element.textOf("id");
  }

  /** The ids of the executions, and that of a call from the command line if there are none. */
  List<String> executions() {
    if (all.stream().allMatch(layer -> layer.isManaged)) {
      return emptyList();
    }
    List<String> ids =
        Lists.mapDistinct(
            Lists.flatMap(all, layer -> layer.plugin.itemsOf("executions")), Layers::idOf);
    return ids.isEmpty() ? singletonList("default-cli") : ids;
  }

  /**
   * Maven merges the executions and the plugins each on their own, and then the one with the other.
   */
  Element configurationOf(String execution) {
    return merge.apply(merged(layer -> layer.execution(execution)), merged(Layer::shared));
  }

  private Element merged(Function<Layer, Optional<Element>> owner) {
    Map<Boolean, Map<Integer, Element>> byLevel = new TreeMap<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Layer layer = all.get(i);
      owner
          .apply(layer)
          .flatMap(each -> each.child("configuration"))
          .ifPresent(
              configuration ->
                  byLevel
                      .computeIfAbsent(layer.isManaged, unused -> new TreeMap<>())
                      .merge(
                          layer.level,
                          configuration,
                          (earlier, later) -> merge.apply(later, earlier)));
    }
    return inTurn(Lists.map(byLevel.values(), levels -> inTurn(new ArrayList<>(levels.values()))));
  }

  /** Each overrides all that follow it. */
  private Element inTurn(List<Element> configurations) {
    Element result = Element.of("configuration");
    for (int i = configurations.size() - 1; i >= 0; i--) {
      result = merge.apply(configurations.get(i), result);
    }
    return result;
  }
}
