package io.github.shadeoptional.jar.needs;

import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** What whoever runs a jar supplies. Its faults are not those of the jar. */
public final class Host {
  private final Set<ClassPathEntry> supplied;
  private final Set<ClassPathEntry> alsoInJar;

  /**
   * {@code alsoInJar} are those of the libraries that the jar holds too. The host's own classes use
   * them, but the jar has to do without them, or they would mask what it has lost of its copy.
   */
  public Host(Collection<ClassPathEntry> supplied, Collection<ClassPathEntry> alsoInJar) {
    this.supplied = new HashSet<>(supplied);
    this.alsoInJar = new HashSet<>(alsoInJar);
  }

  public boolean supplies(ClassPathEntry entry) {
    return supplied.contains(entry);
  }

  boolean masks(ClassPathEntry entry) {
    return alsoInJar.contains(entry);
  }
}
