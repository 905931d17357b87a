package io.github.shadeoptional.report;

import static java.util.Collections.unmodifiableList;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.List;

/** A sibling that depends on a side jar, and so gets libraries both inside it and beside it. */
public final class SideJarUse {
  public final ReactorModule sibling;

  /** Ends at the side jar. */
  public final Route route;

  public final List<Coordinates> libraries;

  SideJarUse(ReactorModule sibling, Route route, List<Coordinates> libraries) {
    this.sibling = sibling;
    this.route = route;
    this.libraries = unmodifiableList(libraries);
  }
}
