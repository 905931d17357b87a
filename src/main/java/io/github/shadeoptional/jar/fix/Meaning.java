package io.github.shadeoptional.jar.fix;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Element;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** What a configuration of shade's says, as statements that do not depend on how it is laid out. */
final class Meaning {
  private final UnaryOperator<String> evaluate;
  private final Set<String> statements = new TreeSet<>();

  private Meaning(UnaryOperator<String> evaluate) {
    this.evaluate = evaluate;
  }

  /** Only the parameters that an edit can touch count. */
  static Set<String> of(Element configuration, UnaryOperator<String> evaluate) {
    Meaning meaning = new Meaning(evaluate);
    configuration.itemsOf("filters").forEach(meaning::addFilter);
    for (String list : asList("includes", "excludes")) {
      configuration
          .child("artifactSet")
          .ifPresent(artifacts -> meaning.statements.addAll(meaning.itemsIn(artifacts, list)));
    }
    // Of two equal transformers, the second gets no file.
    Set<String> transformers =
        new TreeSet<>(Lists.map(configuration.itemsOf("transformers"), meaning::spell));
    meaning.statements.add("transformers " + transformers);
    Set<String> relocations =
        new TreeSet<>(Lists.map(configuration.itemsOf("relocations"), meaning::spell));
    meaning.statements.add("relocations " + relocations);
    meaning.statements.add(
        "reduces " + evaluate.apply(configuration.textOf("createDependencyReducedPom")));
    return meaning.statements;
  }

  /** Excludes add up over all filters, but the includes of one filter count together. */
  private void addFilter(Element filter) {
    String artifact = "filter " + evaluate.apply(filter.textOf("artifact")) + ' ';
    itemsIn(filter, "excludes").forEach(exclude -> statements.add(artifact + exclude));
    Set<String> includes = itemsIn(filter, "includes");
    if (!includes.isEmpty()) {
      statements.add(artifact + includes + evaluate.apply(filter.textOf("excludeDefaults")));
    }
  }

  private Set<String> itemsIn(Element owner, String list) {
    return new TreeSet<>(Lists.map(textsIn(owner, list, evaluate), text -> list + ' ' + text));
  }

  /** A list is written as elements, or as text with commas. */
  static List<String> textsIn(Element owner, String list, UnaryOperator<String> evaluate) {
    if (!owner.itemsOf(list).isEmpty() || owner.textOf(list).isEmpty()) {
      return Lists.map(owner.itemsOf(list), item -> evaluate.apply(item.text));
    }
    return asList(evaluate.apply(owner.textOf(list)).split(",", -1));
  }

  private String spell(Element element) {
    List<String> children = Lists.map(element.children, child -> child.name + spell(child));
    Collections.sort(children);
    return '('
        + evaluate.apply(element.attributes.getOrDefault("implementation", ""))
        + ' '
        + evaluate.apply(element.text)
        + children
        + ')';
  }
}
