package io.github.shadeoptional.leak.usage;

import io.github.shadeoptional.linker.classes.ClassUses;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Code that exists as names alone. */
public final class PlainJar {
  private final Code.Contents contents = new Code.Contents(new HashSet<>());
  private final Map<String, Collection<String>> links = new HashMap<>();
  private final List<String> spelt = new ArrayList<>();
  private final Map<String, List<String>> parents = new HashMap<>();
  private final List<String> loaded = new ArrayList<>();
  private final Set<String> annotations = new HashSet<>();

  /** The class that stands for a library or module. */
  public static String api(String name) {
    return name.contains("/") ? name : name + "/Api";
  }

  /** Adds a class. A name without a slash stands for that library's {@link #api}. */
  public PlainJar with(String name, Collection<String> referred) {
    contents.classes.add(api(name));
    links
        .computeIfAbsent(api(name), unused -> new HashSet<>())
        .addAll(referred.stream().map(PlainJar::api).toList());
    return this;
  }

  public PlainJar withSubclass(String name, String parent) {
    parents.put(api(name), List.of(api(parent)));
    return with(name, List.of(parent));
  }

  public PlainJar withAnnotation(String name) {
    annotations.add(api(name));
    return with(name, List.of());
  }

  public PlainJar withResources() {
    contents.hasResources = true;
    return this;
  }

  public PlainJar providing(String service, String provider) {
    contents.services.addAnnouncement(
        "META-INF/services/" + api(service).replace('/', '.'), api(provider).replace('/', '.'));
    return with(provider, List.of());
  }

  public Code code() {
    contents.parser =
        name ->
            !links.containsKey(name)
                ? null
                : new ClassUses(
                    List.copyOf(links.get(name)),
                    spelt,
                    List.of(),
                    loaded,
                    ClassUses.Loading.NONE,
                    parents.getOrDefault(name, List.of()));
    contents.isAnnotation = annotations::contains;
    return new Code(contents);
  }

  /** Has each of its classes spell the name in a string. */
  public PlainJar spelling(String name) {
    spelt.add(api(name));
    return this;
  }

  /** Has each of its classes load the service. */
  public PlainJar loading(String service) {
    loaded.add(api(service));
    return this;
  }
}
