package io.github.shadeoptional.jar.fix;

import static java.util.Arrays.asList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Element;
import io.github.shadeoptional.linker.archive.ClassNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes one edit in one {@code <configuration>}, and knows nothing of what that is merged with. */
final class ConfigurationEditor {
  private final Element configuration;
  private final BundlerEdit edit;
  private final UnaryOperator<String> evaluate;

  /** The filters and transformers that it has added. */
  final List<Element> newItems = new ArrayList<>();

  ConfigurationEditor(Element configuration, BundlerEdit edit, UnaryOperator<String> evaluate) {
    this.configuration = configuration;
    this.edit = edit;
    this.evaluate = evaluate;
  }

  /** The path of the parameter that an edit changes. */
  static String[] parameterOf(BundlerEdit edit) {
    switch (edit.action()) {
      case ADD_TRANSFORMER:
      case SET_MANIFEST_ENTRY:
        return new String[] {"transformers"};
      case INCLUDE_ARTIFACT:
        return new String[] {"artifactSet", "includes"};
      case UNEXCLUDE_ARTIFACT:
        return new String[] {"artifactSet", "excludes"};
      case RELOCATE:
      case RELOCATE_VERSIONED:
        return new String[] {"relocations"};
      case KEEP_POM:
        return new String[] {"createDependencyReducedPom"};
      default:
        return new String[] {"filters"};
    }
  }

  ConfigurationEditor apply() {
    switch (edit.action()) {
      case SET_MANIFEST_ENTRY:
        setManifestEntry();
        break;
      case EXCLUDE_FILES:
        excludeFiles();
        break;
      case REMOVE_EXCLUDE:
        removeExclude();
        break;
      case ADD_INCLUDES:
        for (Element filter : filtersWith("includes")) {
          addTexts(filter, "include", edit.values());
        }
        break;
      case KEEP_CLASSES:
        keepClasses();
        break;
      case INCLUDE_ARTIFACT:
        addTexts(configuration.ensure("artifactSet"), "include", singletonList(edit.subject()));
        break;
      case UNEXCLUDE_ARTIFACT:
        configuration
            .child("artifactSet")
            .ifPresent(artifacts -> removeText(artifacts, edit.subject()));
        removeIfEmpty(configuration, "artifactSet");
        break;
      case KEEP_POM:
        configuration.ensure(parameterOf(edit)).text = "false";
        break;
      default:
        addItem(edit.added().get(0));
    }
    return this;
  }

  private void addItem(Element item) {
    configuration.ensure(parameterOf(edit)).children.add(item);
    newItems.add(item);
  }

  /** Of several manifest transformers, shade runs only the last. */
  private void setManifestEntry() {
    List<Element> present =
        Lists.filter(
            configuration.itemsOf("transformers"),
            each ->
                evaluate
                    .apply(each.attributes.getOrDefault("implementation", ""))
                    .equals(BundlerEdit.MANIFEST_TRANSFORMER));
    if (present.isEmpty()) {
      present.add(
          Element.of("transformer").with("implementation", BundlerEdit.MANIFEST_TRANSFORMER));
      addItem(present.get(0));
    }
    present.get(present.size() - 1).ensure("manifestEntries", edit.subject()).text = "true";
  }

  private void excludeFiles() {
    List<Element> present = filtersWith("excludes");
    if (present.isEmpty()) {
      addItem(edit.added().get(0));
    } else {
      addTexts(present.get(0), "exclude", edit.values());
    }
  }

  /** One filter for each library, without the patterns that a wider one covers. */
  private void keepClasses() {
    Optional<Element> present =
        Lists.first(
            configuration.itemsOf("filters"),
            filter ->
                evaluate.apply(filter.textOf("artifact")).equals(edit.subject())
                    && filter.textOf("excludeDefaults").equals("false")
                    && !filter.itemsOf("includes").isEmpty());
    if (!present.isPresent()) {
      addItem(edit.added().get(0));
      return;
    }
    List<Element> includes = present.get().itemsOf("includes");
    for (String pattern : edit.values()) {
      if (includes.stream().noneMatch(each -> covers(each.text, pattern))) {
        includes.removeIf(each -> covers(pattern, each.text));
        includes.add(Element.text("include", pattern));
      }
    }
  }

  private static boolean covers(String wide, String narrow) {
    if (wide.endsWith("/**")) {
      return narrow.startsWith(wide.substring(0, wide.length() - 2));
    }
    return wide.equals(narrow)
        || (!narrow.contains("**") && wide.equals(ClassNames.packageOf(narrow) + '*'));
  }

  private void removeExclude() {
    for (Element filter : filtersWith("excludes")) {
      removeText(filter, edit.values().get(0));
      if (filter.children.size() == 1) {
        configuration.itemsOf("filters").remove(filter);
      }
    }
    removeIfEmpty(configuration, "filters");
  }

  /** Those for the edit's artifact whose list really filters. */
  private List<Element> filtersWith(String list) {
    return Lists.filter(
        configuration.itemsOf("filters"),
        filter ->
            evaluate.apply(filter.textOf("artifact")).equals(edit.subject())
                && !Meaning.textsIn(filter, list, evaluate).isEmpty()
                && (list.equals("excludes")
                    || !evaluate.apply(filter.textOf("excludeDefaults")).equals("false")));
  }

  private void addTexts(Element owner, String item, List<String> texts) {
    List<String> present = Meaning.textsIn(owner, item + 's', evaluate);
    Element list = owner.ensure(item + 's');
    for (String text : Lists.filter(texts, each -> !present.contains(each))) {
      if (list.text.isEmpty()) {
        list.children.add(Element.text(item, text));
      } else {
        list.text += ',' + text;
      }
    }
  }

  /**
   * A pattern that is made of a property stays, since a profile or the command line may give that
   * another value.
   */
  private static void removeText(Element owner, String text) {
    owner
        .child("excludes")
        .ifPresent(
            list -> {
              list.children.removeIf(item -> item.text.equals(text));
              list.text =
                  String.join(
                      ",",
                      Lists.filter(asList(list.text.split(",", -1)), item -> !item.equals(text)));
            });
    removeIfEmpty(owner, "excludes");
  }

  /** An attribute may say that the element overrides an inherited one, and then it has to stay. */
  private static void removeIfEmpty(Element owner, String name) {
    owner.children.removeIf(
        each ->
            each.name.equals(name)
                && each.children.isEmpty()
                && each.text.isEmpty()
                && each.attributes.isEmpty());
  }
}
