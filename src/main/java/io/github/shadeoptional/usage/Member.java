package io.github.shadeoptional.usage;

import static java.lang.String.format;
import static java.util.stream.Collectors.joining;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Words;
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
