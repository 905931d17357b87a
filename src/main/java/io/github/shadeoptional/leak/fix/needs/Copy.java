package io.github.shadeoptional.leak.fix.needs;

import static java.util.Collections.singleton;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Filter;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import java.util.List;
import java.util.function.Predicate;

/** One library inside one sibling's main jar. */
@AutoValue
public abstract class Copy {

  public abstract Coordinates library();

  /** The module that takes it from the library's own jar. */
  public abstract ModuleBuild holder();

  /** Each tests whether the path of a class file is moved or left out on the way. */
  abstract List<Predicate<String>> changes();

  /** The executions of siblings that it has passed. */
  abstract List<Passage> passages();

  static Copy of(
      Coordinates library,
      ModuleBuild holder,
      List<Predicate<String>> changes,
      List<Passage> passages) {
    return new AutoValue_Copy(library, holder, changes, passages);
  }

  /** {@code container} is the artifact in which the execution meets the library's classes. */
  Copy through(Rewrite rewrite, ArtifactKey container) {
    List<Predicate<String>> more = Lists.concat(changes(), rewrite.relocations);
    for (Filter filter : Lists.filter(rewrite.classFilters(), each -> each.appliesTo(container))) {
      more.add(path -> filter.drops(container, path));
    }
    if (rewrite.minimizes) {
      more.add(path -> true);
    }
    return of(library(), holder(), more, passages());
  }

  Copy through(ModuleBuild sibling, Execution execution, ArtifactKey container) {
    return of(
        library(),
        holder(),
        through(execution.rewrite, container).changes(),
        Lists.concat(passages(), singleton(Passage.of(sibling, execution, container))));
  }

  /** One execution, and the artifact in which it meets the library. */
  @AutoValue
  abstract static class Passage {

    abstract ModuleBuild sibling();

    abstract Execution execution();

    abstract ArtifactKey container();

    static Passage of(ModuleBuild sibling, Execution execution, ArtifactKey container) {
      return new AutoValue_Copy_Passage(sibling, execution, container);
    }
  }
}
