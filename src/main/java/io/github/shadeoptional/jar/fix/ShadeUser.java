package io.github.shadeoptional.jar.fix;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.finding.Element;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A module whose build may run maven-shade-plugin, with the POMs that it inherits from. */
public interface ShadeUser {
  /** One of those POMs. */
  @AutoValue
  abstract class Pom {
    public abstract Location file();

    public abstract Set<String> activeProfiles();

    public abstract boolean isEditable();

    public abstract Supplier<byte[]> content();

    public static Pom of(
        Location file, Set<String> activeProfiles, boolean isEditable, Supplier<byte[]> content) {
      return new AutoValue_ShadeUser_Pom(file, activeProfiles, isEditable, content);
    }
  }

  ReactorModule module();

  /** Its own first, and then its parents. */
  List<Pom> poms();

  /** What Maven has made of all of them for an execution. */
  Element configurationOf(String execution);

  /** Replaces the references to properties. */
  String evaluate(String text);
}
