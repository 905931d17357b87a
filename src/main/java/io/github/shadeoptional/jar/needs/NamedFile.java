package io.github.shadeoptional.jar.needs;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.linker.classes.Failure;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Lookup;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file that was there before bundling, and the class that names it or reads it by convention. */
final class NamedFile {
  final User user;

  /** What the code asks for now, and what it has asked for before. */
  final String entry;

  final String oldEntry;

  /** How surely the code runs that names it. */
  final Reached running;

  /**
   * The calls that are seen to read it. There are none where the name takes a way that is not
   * followed.
   */
  final List<Lookup> reads;

  /** Null where only a convention says that it is read. */
  private final @Nullable Declared method;

  NamedFile(TextSite site, String entry, String oldEntry, List<Lookup> reads, Program program) {
    this.entry = entry;
    this.oldEntry = oldEntry;
    this.reads = reads;
    user = site.user;
    method = site.method;
    running = program.ofRunning(site.method);
  }

  NamedFile(ConventionUse use, String entry) {
    this.entry = entry;
    oldEntry = entry;
    reads = emptyList();
    user = use.user;
    method = null;
    running = use.reached;
  }

  boolean isByConvention() {
    return method == null;
  }

  Optional<Convention> convention() {
    return Conventions.ofFile(oldEntry);
  }

  /** For one of its reads. */
  Reached reachOf(Lookup read, Failure failure, Program program) {
    return program.ofLookup(requireNonNull(method), read, failure);
  }

  Unmet.Builder need(Unmet.Kind kind) {
    return Unmet.of(kind, entry).oldEntry(oldEntry).isByConvention(isByConvention());
  }
}
