package io.github.shadeoptional.jar.fix;

import static java.util.Arrays.asList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.edit.PomTree;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Makes the edits of remedies in the POMs' texts. It tries one place after another, and takes the
 * first at which the execution gets just what the edit asks for, and no other execution gets what
 * it does not ask for.
 */
public final class JarMender {
  /** An edit that was made, and the POM that it went into. */
  public static final class Made {
    public final BundlerEdit edit;
    public final ShadeUser user;
    public final Location pom;

    Made(BundlerEdit edit, ShadeUser user, Location pom) {
      this.edit = edit;
      this.user = user;
      this.pom = pom;
    }
  }

  public final List<Made> made = new ArrayList<>();

  /** The new content of each POM that is edited. */
  public final Map<Location, byte[]> edited = new TreeMap<>();

  private final List<ShadeUser> users;
  private final Function<ShadeUser, List<BundlerEdit>> wishes;
  private final BinaryOperator<Element> merge;
  private final Map<Location, PomTree> trees = new HashMap<>();
  private final Map<Location, PomTree> originals = new HashMap<>();

  /**
   * {@code users} are all modules that an edit could affect, and {@code wishes} the edits that each
   * needs.
   */
  public JarMender(
      List<ShadeUser> users,
      Function<ShadeUser, List<BundlerEdit>> wishes,
      BinaryOperator<Element> merge) {
    this.users = users;
    this.wishes = wishes;
    this.merge = merge;
  }

  /**
   * Makes all edits of one remedy, or if one of them has no place, none. False also if they change
   * nothing.
   */
  public boolean mend(ShadeUser user, List<BundlerEdit> edits) {
    Runnable undo = checkpoint();
    List<BundlerEdit> wanted =
        Lists.filter(edits, each -> each.action() != BundlerEdit.Action.ADD_PLUGIN_DEPENDENCY);
    for (BundlerEdit edit : wanted) {
      if (!isMade(user, edit.execution(), edit) && !place(user, edit, edits)) {
        undo.run();
        return false;
      }
    }
    return wanted.stream().anyMatch(edit -> isMade(user, edit.execution(), edit));
  }

  /** Gives what takes back all later edits. */
  Runnable checkpoint() {
    Map<Location, byte[]> before = new HashMap<>(edited);
    int madeBefore = made.size();
    return () -> {
      edited.clear();
      edited.putAll(before);
      trees.clear();
      made.subList(madeBefore, made.size()).clear();
    };
  }

  /**
   * The parameters of an execution that the edits have changed, as Maven will merge them. One that
   * is gone is empty.
   */
  public List<Element> changedParameters(ShadeUser user, String execution) {
    List<Element> changed = new ArrayList<>();
    if (user.poms().stream().anyMatch(pom -> edited.containsKey(pom.file()))) {
      Element before = layersOf(user, this::originalOf).configurationOf(execution);
      Element now = layersOf(user, this::projectOf).configurationOf(execution);
      for (String name :
          Lists.mapDistinct(Lists.concat(before.children, now.children), each -> each.name)) {
        if (!before.ensure(name).toString().equals(now.ensure(name).toString())) {
          changed.add(now.ensure(name));
        }
      }
    }
    return changed;
  }

  /**
   * What the edits add to the dependencies of the module's plugin, as groupId:artifactId:version.
   */
  public List<String> addedDependencies(ShadeUser user) {
    List<Made> inherited =
        Lists.filter(
            made,
            each ->
                each.edit.action() == BundlerEdit.Action.ADD_PLUGIN_DEPENDENCY
                    && user.poms().stream().anyMatch(pom -> pom.file().equals(each.pom)));
    return Lists.mapDistinct(inherited, each -> each.edit.subject());
  }

  private Layers layersOf(ShadeUser user, Function<ShadeUser.Pom, Element> projects) {
    return new Layers(user, projects, profile -> false, merge);
  }

  private Element originalOf(ShadeUser.Pom pom) {
    return originals.computeIfAbsent(
            pom.file(), file -> new PomTree(pom.content().get(), file.file))
        .project;
  }

  private boolean isMade(ShadeUser user, String execution, BundlerEdit edit) {
    return made.stream()
        .anyMatch(
            each ->
                each.user.equals(user)
                    && each.edit.execution().equals(execution)
                    && each.edit.isLike(edit));
  }

  private boolean place(ShadeUser user, BundlerEdit edit, List<BundlerEdit> remedy) {
    Layers layers = layersOf(user, this::projectOf);
    Element now = layers.configurationOf(edit.execution());
    Element wanted = after(edit, now, user);
    if (!isAsMavenHasIt(user, edit.execution())) {
      return false;
    }
    if (meaning(now, user).equals(meaning(wanted, user))) {
      return true;
    }
    for (Placement placement : Placement.allFor(edit, layers)) {
      ShadeUser.Pom pom = user.poms().get(placement.level);
      if (!pom.isEditable()) {
        continue;
      }
      PomTree tried = new PomTree(contentOf(pom), pom.file().file);
      Function<ShadeUser.Pom, Element> projects =
          each -> each.file().equals(pom.file()) ? tried.project : projectOf(each);
      Element plugin =
          placement.apply(edit, layersOf(user, projects), tried.project, wanted, user::evaluate);
      Element result = layersOf(user, projects).configurationOf(edit.execution());
      List<Made> served = new ArrayList<>(singleton(new Made(edit, user, pom.file())));
      if (meaning(result, user).equals(meaning(wanted, user)) && suitsOthers(served, projects)) {
        made.addAll(served);
        addDependencies(remedy, plugin, layers, served.get(0));
        edited.put(pom.file(), tried.write());
        trees.remove(pom.file());
        return true;
      }
    }
    return false;
  }

  /** Otherwise something has a say that is not seen here, such as a build extension. */
  private boolean isAsMavenHasIt(ShadeUser user, String execution) {
    Layers layers = layersOf(user, this::originalOf);
    return !layers.all.isEmpty()
        && meaning(layers.configurationOf(execution), user)
            .equals(meaning(user.configurationOf(execution), user));
  }

  /** Adds to {@code served} the executions that get the edit too, and need it. */
  private boolean suitsOthers(List<Made> served, Function<ShadeUser.Pom, Element> projects) {
    Location pom = served.get(0).pom;
    for (ShadeUser other : users) {
      boolean inherits = other.poms().stream().anyMatch(each -> each.file().equals(pom));
      if (inherits
          && !profilesOf(other).stream()
              .allMatch(profile -> suits(other, profile, served, projects))) {
        return false;
      }
    }
    return true;
  }

  /**
   * No further profile, each one, and all together: a build with one that is not active now must
   * not suffer either.
   */
  private List<Predicate<String>> profilesOf(ShadeUser user) {
    List<Predicate<String>> choices = new ArrayList<>(asList(id -> false, id -> true));
    for (ShadeUser.Pom pom : user.poms()) {
      for (Element profile :
          Lists.filter(
              projectOf(pom).itemsOf("profiles"),
              each -> each.toString().contains(Layers.PLUGIN))) {
        choices.add(Layers.idOf(profile)::equals);
      }
    }
    return choices;
  }

  private boolean suits(
      ShadeUser other,
      Predicate<String> profiles,
      List<Made> served,
      Function<ShadeUser.Pom, Element> projects) {
    Made first = served.get(0);
    Layers before = new Layers(other, this::projectOf, profiles, merge);
    Layers tried = new Layers(other, projects, profiles, merge);
    for (String execution : before.executions()) {
      Element old = before.configurationOf(execution);
      Set<String> result = meaning(tried.configurationOf(execution), other);
      boolean isServed =
          served.stream()
              .anyMatch(each -> each.user.equals(other) && each.edit.execution().equals(execution));
      if (result.equals(meaning(old, other))) {
        continue;
      }
      Optional<BundlerEdit> wish =
          Lists.first(
              wishes.apply(other),
              each -> each.execution().equals(execution) && each.isLike(first.edit));
      if (!(isServed || wish.isPresent() || first.edit.isHarmless())
          || !result.equals(meaning(after(first.edit, old, other), other))) {
        return false;
      }
      wish.filter(each -> !isServed)
          .ifPresent(each -> served.add(new Made(each, other, first.pom)));
    }
    return true;
  }

  /** A transformer's library goes to the declaration of the plugin that gets the transformer. */
  private void addDependencies(
      List<BundlerEdit> remedy, Element plugin, Layers layers, Made transformer) {
    for (BundlerEdit edit :
        Lists.filter(remedy, each -> each.action() == BundlerEdit.Action.ADD_PLUGIN_DEPENDENCY)) {
      Element dependency = edit.added().get(0);
      List<Element> present =
          Lists.flatMap(layers.all, layer -> layer.plugin.itemsOf("dependencies"));
      if (present.stream()
          .noneMatch(each -> each.textOf("artifactId").equals(dependency.textOf("artifactId")))) {
        plugin.ensure("dependencies").children.add(dependency);
        made.add(new Made(edit, transformer.user, transformer.pom));
      }
    }
  }

  private static Element after(BundlerEdit edit, Element configuration, ShadeUser user) {
    Element copy = configuration.copy();
    new ConfigurationEditor(copy, edit, user::evaluate).apply();
    return copy;
  }

  private static Set<String> meaning(Element configuration, ShadeUser user) {
    return Meaning.of(configuration, user::evaluate);
  }

  private Element projectOf(ShadeUser.Pom pom) {
    return trees.computeIfAbsent(pom.file(), file -> new PomTree(contentOf(pom), file.file))
        .project;
  }

  private byte[] contentOf(ShadeUser.Pom pom) {
    return edited.containsKey(pom.file()) ? edited.get(pom.file()) : pom.content().get();
  }
}
