package io.github.shadeoptional.jar;

import static java.util.Comparator.comparingLong;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.needs.Provenance;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Sums up a jar by library. */
final class Composition {
  private Composition() {}

  /** The largest part first. */
  static List<Part> of(OpenJar jar, EntrySources sources, Set<String> reachedClasses) {
    Map<Optional<Coordinates>, Part> parts = new LinkedHashMap<>();
    for (String entry : jar.content.archive.entries()) {
      ClassPathEntry source = sources.of(entry);
      Optional<Coordinates> library = Optional.ofNullable(source == null ? null : source.library);
      long bytes = jar.content.archive.packedSize(entry);
      Part part = Part.of(library, bytes, 0, 0, 0, 0);
      if (ClassNames.isClass(entry)) {
        String name = ClassNames.ofEntry(entry);
        Provenance.Origin origin = jar.origins.of(name);
        int reached = reachedClasses.contains(name) ? 1 : 0;
        part =
            Part.of(
                library,
                bytes,
                1,
                origin == null || origin.name.equals(name) ? 0 : 1,
                reached,
                bytes * (1 - reached));
      } else if (jar.nestedByEntry.containsKey(entry)) {
        Set<String> classes = jar.nestedByEntry.get(entry).classes();
        int reached = Lists.filter(classes, reachedClasses::contains).size();
        part =
            Part.of(
                library,
                bytes,
                classes.size(),
                0,
                reached,
                bytes * (classes.size() - reached) / Math.max(1, classes.size()));
      }
      parts.merge(library, part, Part::plus);
    }
    return Lists.sorted(parts.values(), comparingLong(part -> -part.bytes()));
  }
}
