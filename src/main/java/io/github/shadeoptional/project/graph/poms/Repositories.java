package io.github.shadeoptional.project.graph.poms;

import io.github.shadeoptional.common.Lazy;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * Where a POM is looked for: in the module's repositories, and then in those that its path adds.
 */
public final class Repositories {
  public final List<RemoteRepository> ofModule;
  private final Supplier<List<RemoteRepository>> all;

  public Repositories(List<RemoteRepository> ofModule) {
    this(ofModule, () -> ofModule);
  }

  public Repositories(List<RemoteRepository> ofModule, Supplier<List<RemoteRepository>> all) {
    this.ofModule = ofModule;
    this.all = new Lazy<>(all);
  }

  public List<RemoteRepository> all() {
    return all.get();
  }
}
