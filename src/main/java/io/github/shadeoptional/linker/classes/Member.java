package io.github.shadeoptional.linker.classes;

import static java.lang.String.format;
import static java.util.stream.Collectors.joining;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** A field or method, as bytecode refers to it. */
@AutoValue
public abstract class Member {

  public abstract String owner();

  public abstract String name();

  public abstract String descriptor();

  public static Member of(String owner, String name, String descriptor) {
    return new AutoValue_Member(owner, name, descriptor);
  }

  /** Tells it from all other members of all classes. */
  public String withDescriptor() {
    return owner() + '.' + name() + (descriptor().startsWith("(") ? "" : ":") + descriptor();
  }

  /** The classes in a descriptor. Outside a class name, an L can only start one. */
  public static List<String> typesIn(String descriptor) {
    List<String> types = new ArrayList<>();
    int start = descriptor.indexOf('L');
    while (start >= 0) {
      int end = descriptor.indexOf(';', start);
      types.add(descriptor.substring(start + 1, end));
      start = descriptor.indexOf('L', end);
    }
    return types;
  }

  @Override
  public final String toString() {
    return descriptor().startsWith("(")
        ? format(
            "the method %s.%s(%s)",
            Words.javaName(owner()),
            name(),
            Stream.of(Type.getArgumentTypes(descriptor()))
                .map(Type::getClassName)
                .collect(joining(", ")))
        : format("the field %s.%s", Words.javaName(owner()), name());
  }
}
