package io.github.shadeoptional.fix.needs;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.bundler.jar.Rewrite;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.prediction.ModuleBuild;
import java.util.ArrayList;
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

  static Copy of(Coordinates library, ModuleBuild holder, List<Predicate<String>> changes) {
    return new AutoValue_Copy(library, holder, changes);
  }

  /** {@code container} is the artifact in which the execution meets the library's classes. */
  Copy through(Rewrite rewrite, ArtifactKey container) {
    List<Predicate<String>> more = new ArrayList<>(changes());
    more.addAll(rewrite.relocations);
    rewrite.trims.stream()
        .filter(trim -> trim.appliesTo.test(container))
        .forEach(trim -> more.add(trim.drops));
    return of(library(), holder(), more);
  }

  /** A relocated provider still serves, if its service file follows it and the interface stays. */
  boolean provides(String service, String provider) {
    for (Predicate<String> change : changes()) {
      boolean isRelocation = change instanceof Rewrite.Relocation;
      boolean isFollowed = isRelocation && ((Rewrite.Relocation) change).renamesServices;
      if ((change.test(provider + ".class") && !isFollowed)
          || (isRelocation && change.test(service + ".class"))) {
        return false;
      }
    }
    return true;
  }
}
