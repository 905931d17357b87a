package io.github.shadeoptional.inspection;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.usage.ClassFile;
import io.github.shadeoptional.usage.ClassShape;
import io.github.shadeoptional.usage.Member;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Finds classes and members as a JVM does: in the JDK, and then in the first part that has them.
 */
final class ClassPath {
  /** What becomes of a reference. */
  enum Link {
    HOLDS,
    MISSING,
    INACCESSIBLE,
    /** A class on the way is missing or unreadable. */
    UNKNOWN
  }

  final List<ClassPathEntry> parts;
  private final Map<String, ClassPathEntry> owners = new HashMap<>();
  private final Map<String, Optional<ClassShape>> shapes = new ConcurrentHashMap<>();
  private final Map<String, Boolean> inJdk = new ConcurrentHashMap<>();
  private final ClassLoader jdk = ClassLoader.getSystemClassLoader().getParent();

  ClassPath(List<ClassPathEntry> parts) {
    this.parts = parts;
    parts.forEach(part -> part.classes.forEach(name -> owners.putIfAbsent(name, part)));
  }

  @Nullable ClassPathEntry partWith(String className) {
    return owners.get(className);
  }

  boolean has(String className) {
    return owners.containsKey(className)
        || inJdk.computeIfAbsent(className, name -> jdk.getResource(name + ".class") != null);
  }

  List<String> providersOf(String service) {
    return Lists.flatMap(parts, part -> part.services.getOrDefault(service, emptyList()));
  }

  Optional<ClassFile> read(String className) {
    return Optional.ofNullable(owners.get(className))
        .flatMap(part -> ClassFile.read(part.read(className)));
  }

  /** Saves reading the class again. */
  void remember(ClassShape shape) {
    shapes.putIfAbsent(shape.name, Optional.of(shape));
  }

  private @Nullable ClassShape shape(String className) {
    return Lazy.in(
            shapes,
            className,
            () -> bytesOf(className).flatMap(ClassFile::withoutCode).map(ClassFile::shape))
        .orElse(null);
  }

  private Optional<byte[]> bytesOf(String className) {
    ClassPathEntry part = owners.get(className);
    if (part != null) {
      return Optional.of(part.read(className));
    }
    try (InputStream in = jdk.getResourceAsStream(className + ".class")) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] buffer = new byte[8192];
      for (int length; in != null && (length = in.read(buffer)) > 0; ) {
        bytes.write(buffer, 0, length);
      }
      return Optional.of(bytes.toByteArray());
    } catch (IOException e) {
      throw FileAccessException.unreadable("the JDK's class " + className, e);
    }
  }

  /**
   * The class and all that it inherits from, superclasses first; null if one of them is not known.
   */
  private @Nullable List<ClassShape> lineage(String className) {
    List<ClassShape> lineage = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(singleton(className));
    while (!open.isEmpty()) {
      String name = open.remove();
      if (seen.add(name)) {
        ClassShape shape = shape(name);
        if (shape == null) {
          return null;
        }
        lineage.add(shape);
        shape.parents.stream().limit(1).forEach(open::addFirst);
        shape.parents.stream().skip(1).forEach(open::addLast);
      }
    }
    return lineage;
  }

  Link link(Member member, String from) {
    ClassShape owner = member.owner().startsWith("[") ? null : shape(member.owner());
    if (owner == null) {
      return Link.UNKNOWN;
    }
    if (!owner.is(Opcodes.ACC_PUBLIC) && !inOnePackage(owner.name, from)) {
      return Link.INACCESSIBLE;
    }
    long signature = ClassShape.signature(member.name(), member.descriptor());
    boolean isOwn = member.name().equals("<init>") || owner.accessOf(signature).isPresent();
    List<ClassShape> candidates = isOwn ? singletonList(owner) : lineage(owner.name);
    if (candidates == null) {
      return Link.UNKNOWN;
    }
    for (ClassShape candidate : candidates) {
      OptionalInt access = candidate.accessOf(signature);
      if (access.isPresent()) {
        return mayUse(access.getAsInt(), candidate.name, from) ? Link.HOLDS : Link.INACCESSIBLE;
      }
    }
    return Link.MISSING;
  }

  private boolean mayUse(int access, String owner, String from) {
    if ((access & Opcodes.ACC_PUBLIC) != 0 || inOnePackage(owner, from)) {
      return true;
    }
    List<ClassShape> lineage = lineage(from);
    return (access & Opcodes.ACC_PROTECTED) != 0
        && (lineage == null || lineage.stream().anyMatch(each -> each.name.equals(owner)));
  }

  /** A class that is not public serves its own package only. */
  boolean isHidden(String className, String from) {
    ClassShape shape = inOnePackage(className, from) ? null : shape(className);
    return shape != null && !shape.is(Opcodes.ACC_PUBLIC);
  }

  private static boolean inOnePackage(String one, String other) {
    int end = one.lastIndexOf('/');
    return end == other.lastIndexOf('/') && one.regionMatches(0, other, 0, Math.max(end, 0));
  }

  /** The abstract methods that a concrete class inherits and does not implement. */
  List<Member> unimplementedIn(ClassShape type) {
    List<ClassShape> lineage = type.is(Opcodes.ACC_ABSTRACT) ? null : lineage(type.name);
    List<Member> open = new ArrayList<>();
    for (ClassShape parent : lineage == null ? Collections.<ClassShape>emptyList() : lineage) {
      for (long method : parent.abstractMethods()) {
        if (!implement(requireNonNull(lineage), method, parent)) {
          bytesOf(parent.name)
              .flatMap(ClassFile::withoutCode)
              .ifPresent(
                  file ->
                      file.declared.stream()
                          .filter(
                              each ->
                                  ClassShape.signature(each.name(), each.descriptor()) == method)
                          .forEach(
                              each ->
                                  open.add(
                                      Member.of(parent.name, each.name(), each.descriptor()))));
        }
      }
    }
    return open;
  }

  private static boolean implement(List<ClassShape> lineage, long method, ClassShape declaring) {
    // Only its own package can override a method that is neither public nor protected.
    boolean isOpen =
        (declaring.accessOf(method).orElse(0) & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
    return lineage.stream()
        .anyMatch(
            each ->
                (each.accessOf(method).orElse(Opcodes.ACC_ABSTRACT) & Opcodes.ACC_ABSTRACT) == 0
                    && (isOpen || inOnePackage(each.name, declaring.name)));
  }
}
