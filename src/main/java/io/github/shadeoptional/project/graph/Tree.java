package io.github.shadeoptional.project.graph;

import static java.util.Collections.emptyList;
import static java.util.Collections.unmodifiableList;

import io.github.shadeoptional.common.ArtifactKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A conflict-resolved dependency tree, parents before their children. */
public final class Tree {
  public static final Tree EMPTY = new Tree(emptyList(), emptyList());

  public final List<Gap> gaps;
  private final Map<ArtifactKey, Resolved> nodes = new LinkedHashMap<>();

  /** The paths to test and provided dependencies whose POMs are missing. They stop no verdict. */
  public final List<Route> unreadBeyondRuntime;

  public Tree(Collection<Resolved> nodes, List<Gap> gaps) {
    this(nodes, gaps, emptyList());
  }

  public Tree(Collection<Resolved> nodes, List<Gap> gaps, List<Route> unreadBeyondRuntime) {
    this.unreadBeyondRuntime = unreadBeyondRuntime;
    nodes.forEach(node -> this.nodes.putIfAbsent(node.key(), node));
    this.gaps = unmodifiableList(new ArrayList<>(gaps));
  }

  public Collection<Resolved> nodes() {
    return Collections.unmodifiableCollection(nodes.values());
  }

  public @Nullable Resolved get(ArtifactKey key) {
    return nodes.get(key);
  }

  public boolean contains(ArtifactKey key) {
    return nodes.containsKey(key);
  }
}
