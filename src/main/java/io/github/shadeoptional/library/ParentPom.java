package io.github.shadeoptional.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.model.Model;
import org.jspecify.annotations.Nullable;

/** What a parent hands down, with its own inheritance done and its expressions still in place. */
final class ParentPom {
  final Map<Object, Object> properties = new HashMap<>();
  final List<Dependency> managed = new ArrayList<>();
  private final Model skeleton = new Model();

  /** {@code assembled} has inherited everything from {@code above} but properties. */
  ParentPom(Model assembled, @Nullable ParentPom above) {
    if (above != null) {
      properties.putAll(above.properties);
    }
    properties.putAll(assembled.getProperties());
    if (assembled.getDependencyManagement() != null) {
      managed.addAll(assembled.getDependencyManagement().getDependencies());
    }
    skeleton.setGroupId(assembled.getGroupId());
    skeleton.setArtifactId(assembled.getArtifactId());
    skeleton.setVersion(assembled.getVersion());
    skeleton.setDependencies(assembled.getDependencies());
    skeleton.setRepositories(assembled.getRepositories());
  }

  List<Dependency> dependencies() {
    return skeleton.getDependencies();
  }

  /** A copy for one child, without properties. */
  Model withManagement(Predicate<Dependency> wanted) {
    Model copy = skeleton.clone();
    copy.setDependencyManagement(new DependencyManagement());
    for (Dependency entry : managed) {
      // Inheriting any entry at all changes which of a child's duplicate entries wins.
      if (wanted.test(entry) || copy.getDependencyManagement().getDependencies().isEmpty()) {
        copy.getDependencyManagement().addDependency(entry.clone());
      }
    }
    return copy;
  }
}
