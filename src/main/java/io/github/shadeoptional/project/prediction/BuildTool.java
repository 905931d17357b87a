package io.github.shadeoptional.project.prediction;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;

/** A module that a build runs: as an annotation processor, a plugin or a plugin's dependency. */
public final class BuildTool {
  public final ReactorModule tool;

  /** The module whose build runs it, which may be the tool itself. */
  public final ReactorModule user;

  public final String plugin;

  public BuildTool(ReactorModule tool, ReactorModule user, String plugin) {
    this.tool = tool;
    this.user = user;
    this.plugin = plugin;
  }

  /** The user, with the tool as its only dependency. */
  public ReactorModule classPath() {
    return user.declaring(
        singletonList(
            new Declaration(
                tool.coordinates,
                Scopes.COMPILE,
                false,
                emptyList(),
                null,
                Declaration.Origin.OWN,
                user.pom)));
  }
}
