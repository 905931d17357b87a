package io.github.shadeoptional.linker.program;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.ClassUses;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.classes.Sink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Notices, among the references that are followed, those that have a service loaded. */
final class ServiceLoads {
  private final ClassPath path;
  private final ValueFlow flow;
  private final Set<String> services;
  private final Map<String, List<String>> byTrigger = new HashMap<>();

  private final Map<String, Chain> loaded = new HashMap<>();
  private final Map<String, Chain> newlyLoaded = new LinkedHashMap<>();

  /** A literal reaches a loader, whose method may turn out to run. */
  private final List<Candidate> candidates = new ArrayList<>();

  private static final class Candidate {
    final String service;
    final Chain chain;
    final Lookup lookup;

    Candidate(String service, Chain chain, Lookup lookup) {
      this.service = service;
      this.chain = chain;
      this.lookup = lookup;
    }
  }

  ServiceLoads(ClassPath path, ValueFlow flow, Set<String> services) {
    this.path = path;
    this.flow = flow;
    this.services = services;
    for (String service : services) {
      for (String trigger : JdkServices.triggersOf(service)) {
        byTrigger.computeIfAbsent(trigger, unused -> new ArrayList<>()).add(service);
      }
    }
  }

  @Nullable Chain chainToLoaderOf(String service) {
    return loaded.get(service);
  }

  void notice(Reference reference, ClassFile user, int member, Chain chain) {
    if (reference.kind == Reference.Kind.TEXT) {
      noticeText(reference.target, chain);
    } else if (reference.kind == Reference.Kind.LITERAL && services.contains(reference.target)) {
      noticeLiteral(reference, new Declared(user, member), chain);
    } else if (reference.kind == Reference.Kind.CALLS_STATIC
        || reference.kind == Reference.Kind.CREATES) {
      for (String service : byTrigger.getOrDefault(reference.target, emptyList())) {
        load(service, chain);
      }
    }
  }

  private void noticeLiteral(Reference service, Declared method, Chain chain) {
    List<Lookup> loads = Lists.filter(flow.lookupsOf(method, service), ServiceLoads::loadsService);
    for (Lookup lookup : loads) {
      candidates.add(
          new Candidate(service.target, chain.leaving(chain.uncaught & ~lookup.caught), lookup));
    }
    // A helper may keep the class in an object, or pass it to an interface, where it is not
    // followed.
    if (loads.isEmpty()
        && flow.receiversOf(method, service).stream().anyMatch(this::loadsAnyService)) {
      load(service.target, chain);
    }
  }

  /** Itself, or in a class nested in it. */
  private boolean loadsAnyService(ClassFile helper) {
    for (String name : Lists.concat(singleton(helper.name), helper.links())) {
      ClassFile part = name.startsWith(helper.name) ? path.find(name) : null;
      if (part != null && part.loading == ClassUses.Loading.ANY) {
        return true;
      }
    }
    return false;
  }

  private void noticeText(String text, Chain chain) {
    int folder = text.indexOf(FileKinds.SERVICES);
    if (folder == 0 || folder == 1) {
      load(FileKinds.serviceOf(text.substring(folder)), chain);
    }
  }

  /** Through ServiceLoader, or by reading the file whose name it puts together. */
  private static boolean loadsService(Lookup lookup) {
    return lookup.sink == Sink.LOADS_SERVICE
        || (lookup.sink.readsFiles() && lookup.in.owner.loading == ClassUses.Loading.ANY);
  }

  private void load(String service, Chain chain) {
    Chain better = ClassState.improving(loaded.get(service), chain);
    if (better != null) {
      loaded.put(service, better);
      newlyLoaded.put(service, better);
    }
  }

  /** The services that were not yet given, each with the chain to the class that names it. */
  Map<String, Chain> takeNewlyLoaded(Function<Declared, @Nullable Chain> chains) {
    for (Iterator<Candidate> all = candidates.iterator(); all.hasNext(); ) {
      Candidate candidate = all.next();
      if (chains.apply(candidate.lookup.in) != null) {
        load(candidate.service, candidate.chain);
        all.remove();
      }
    }
    Map<String, Chain> taken = new LinkedHashMap<>(newlyLoaded);
    newlyLoaded.clear();
    return taken;
  }
}
