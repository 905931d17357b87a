package io.github.shadeoptional.graph;

import io.github.shadeoptional.model.Lazy;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * Where a POM is looked for: in the module's repositories, and then in those that its path adds.
 */
final class Repositories {
  final List<RemoteRepository> ofModule;
  final Supplier<List<RemoteRepository>> all;

  Repositories(List<RemoteRepository> ofModule) {
    this(ofModule, () -> ofModule);
  }

  Repositories(List<RemoteRepository> ofModule, Supplier<List<RemoteRepository>> all) {
    this.ofModule = ofModule;
    this.all = new Lazy<>(all);
  }
}
