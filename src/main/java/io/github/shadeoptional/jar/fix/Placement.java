package io.github.shadeoptional.jar.fix;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** One place for an edit, and one way to keep Maven from merging it with the wrong element. */
final class Placement {
  private static final String SELF = "combine.self";
  private static final String CHILDREN = "combine.children";

  /** Stands for a new declaration of the plugin in the module's own POM. */
  private static final int NEW_PLUGIN = -1;

  /** Maven merges the items of two lists by their position, unless an attribute says otherwise. */
  enum Way {
    PLAIN,
    /** A new item takes nothing from the inherited one at its position. */
    AS_ITEM_OF_ITS_OWN,
    /** The list adds to the inherited one. */
    APPENDED,
    /** The list replaces the inherited one, and repeats what it needs of it. */
    AS_COPY
  }

  /** Which of the module's POMs is edited. */
  final int level;

  private final int layer;
  private final boolean isInExecution;
  private final Way way;

  private Placement(int level, int layer, boolean isInExecution, Way way) {
    this.level = level;
    this.layer = layer;
    this.isInExecution = isInExecution;
    this.way = way;
  }

  /**
   * The best first: where the parameter stands, then where other configuration does, and last in
   * the module.
   */
  static List<Placement> allFor(BundlerEdit edit, Layers layers) {
    String parameter = ConfigurationEditor.parameterOf(edit)[0];
    List<Placement> all = new ArrayList<>();
    addWhere(
        owner -> owner.child("configuration").flatMap(each -> each.child(parameter)).isPresent(),
        edit,
        layers,
        all);
    addWhere(owner -> owner.child("configuration").isPresent(), edit, layers, all);
    addWhere(owner -> owner.name.equals("execution"), edit, layers, all);
    List<Layers.Layer> own = Lists.filter(layers.all, each -> each.level == 0 && !each.isManaged);
    int home =
        own.isEmpty()
            ? NEW_PLUGIN
            : layers.all.indexOf(
                Lists.first(own, each -> each.execution(edit.execution()).isPresent())
                    .orElse(own.get(0)));
    for (Way way : Way.values()) {
      all.add(new Placement(0, home, true, way));
    }
    return all;
  }

  private static void addWhere(
      Predicate<Element> condition, BundlerEdit edit, Layers layers, List<Placement> all) {
    for (boolean isInExecution : new boolean[] {true, false}) {
      for (int i = 0; i < layers.all.size(); i++) {
        Layers.Layer layer = layers.all.get(i);
        if ((isInExecution ? layer.execution(edit.execution()) : layer.shared())
            .filter(condition)
            .isPresent()) {
          all.add(new Placement(layer.level, i, isInExecution, Way.PLAIN));
          all.add(new Placement(layer.level, i, isInExecution, Way.AS_ITEM_OF_ITS_OWN));
        }
      }
    }
  }

  /** Edits the tree that {@code layers} were read from, and gives the plugin's element in it. */
  Element apply(
      BundlerEdit edit,
      Layers layers,
      Element project,
      Element wanted,
      UnaryOperator<String> evaluate) {
    Element plugin =
        layer == NEW_PLUGIN ? declarePlugin(layers, project) : layers.all.get(layer).plugin;
    Element owner = isInExecution ? executionIn(plugin, edit.execution()) : plugin;
    Element configuration = owner.ensure("configuration");
    String[] path = ConfigurationEditor.parameterOf(edit);
    if (way == Way.AS_COPY) {
      copy(wanted.itemsOf(path), configuration.ensure(path));
      return plugin;
    }
    List<Element> newItems =
        new ConfigurationEditor(configuration, edit, evaluate).apply().newItems;
    if (way == Way.AS_ITEM_OF_ITS_OWN) {
      newItems.forEach(item -> item.with(SELF, "override"));
    } else if (way == Way.APPENDED) {
      configuration.ensure(path).with(CHILDREN, "append");
    }
    return plugin;
  }

  /** The items that are right as they stand keep their text. */
  private static void copy(List<Element> wanted, Element list) {
    List<String> texts = Lists.map(wanted, Element::toString);
    list.children.removeIf(item -> !texts.contains(item.toString()));
    List<String> kept = Lists.map(list.children, Element::toString);
    for (Element item : Lists.filter(wanted, each -> !kept.contains(each.toString()))) {
      list.children.add(item.copy());
    }
    list.attributes.remove(CHILDREN);
    list.with(SELF, "override");
  }

  private static Element executionIn(Element plugin, String id) {
    Optional<Element> present = new Layers.Layer(0, false, false, plugin).execution(id);
    if (present.isPresent()) {
      return present.get();
    }
    Element execution = Element.of("execution", Element.text("id", id));
    plugin.ensure("executions").children.add(execution);
    return execution;
  }

  /** It comes first, since Maven would otherwise run the module's own plugins before it. */
  private static Element declarePlugin(Layers layers, Element project) {
    Element plugin = Element.of("plugin");
    layers.all.get(0).plugin.child("groupId").ifPresent(group -> plugin.children.add(group.copy()));
    plugin.children.add(Element.text("artifactId", Layers.PLUGIN));
    List<Layers.Layer> versioned =
        Lists.filter(layers.all, each -> each.plugin.child("version").isPresent());
    if (!versioned.isEmpty() && versioned.stream().allMatch(each -> each.isInProfile)) {
      plugin.children.add(Element.text("version", versioned.get(0).plugin.textOf("version")));
    }
    if (!project.child("build").isPresent()) {
      int profiles =
          project.child("profiles").map(project.children::indexOf).orElse(project.children.size());
      project.children.add(profiles, Element.of("build"));
    }
    project.ensure("build", "plugins").children.add(0, plugin);
    return plugin;
  }
}
