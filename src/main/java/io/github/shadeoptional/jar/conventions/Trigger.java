package io.github.shadeoptional.jar.conventions;

import io.github.shadeoptional.linker.classes.Member;

/** A class of a library, or a method of it, whose use makes a convention apply. */
public final class Trigger {
  /** As bytecode names it, before any relocation. */
  public final String className;

  /** The start of the name and the descriptor of the methods; empty for the class as such. */
  private final String method;

  Trigger(String text) {
    String[] parts = text.split("#", -1);
    className = parts[0].replace('.', '/');
    method = parts.length == 1 ? "" : parts[1];
  }

  public boolean isOfMethod() {
    return !method.isEmpty();
  }

  public boolean matches(Member member) {
    return (member.name() + member.descriptor())
        .startsWith(method.contains("(") ? method : method + '(');
  }
}
