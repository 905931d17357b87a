package io.github.shadeoptional.linker.program;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Reference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Follows the calls from a program's roots. A virtual call goes to each class that has instances. A
 * method is followed again only if a new chain to it catches less, which happens seven times at
 * most.
 */
final class CertainReach {
  private final ClassPath path;
  private final Roots roots;
  private final Predicate<ClassFile> isInside;
  private final ServiceLoads services;
  private final Map<ClassFile, ClassState> states = new HashMap<>();
  private final Deque<ClassState> open = new ArrayDeque<>();

  /** Code that is not {@code inside} the jar may call any method that it declares. */
  CertainReach(ClassPath path, Roots roots, Predicate<ClassFile> isInside, ServiceLoads services) {
    this.path = path;
    this.roots = roots;
    this.isInside = isInside;
    this.services = services;
    roots.calls.forEach(call -> follow(call, Chain.EMPTY));
    roots.wholeClasses.forEach(name -> enter(name, true));
    roots.publicClasses.forEach(name -> enter(name, false));
    do {
      while (!open.isEmpty()) {
        followPending(open.remove());
      }
      services.takeNewlyLoaded(this::chainTo).forEach(this::createProviders);
    } while (!open.isEmpty());
  }

  @Nullable ClassState stateOf(ClassFile file) {
    return states.get(file);
  }

  @Nullable Chain chainTo(Declared method) {
    ClassState state = states.get(method.owner);
    return state == null ? null : state.methods[method.member];
  }

  /** Sorted, so that the same jar always gives the same chains. */
  List<String> loadedClasses() {
    List<String> names = Lists.map(states.keySet(), file -> file.name);
    Collections.sort(names);
    return names;
  }

  private ClassState state(ClassFile file) {
    return states.computeIfAbsent(file, ClassState::new);
  }

  private void enter(String root, boolean withPrivateMethods) {
    ClassFile file = path.find(root);
    if (file == null) {
      return;
    }
    Chain chain = Chain.EMPTY.to(root);
    for (int member = 0; member < file.memberCount(); member++) {
      if (withPrivateMethods || isPublished(file, member)) {
        visit(new Declared(file, member), chain);
      }
    }
    ClassState state = state(file);
    state.isOpenToUsers = true;
    for (ClassState instance : new ArrayList<>(state.instantiated)) {
      callEachMethod(file, instance, path.lineageOf(instance.file), false);
    }
    create(file, chain);
  }

  private static boolean isPublished(ClassFile file, int member) {
    return file.memberIs(member, Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED);
  }

  private void visit(Declared method, Chain from) {
    ClassState state = state(method.owner);
    Chain known = state.methods[method.member];
    if (known != null && (from.uncaught & ~known.uncaught) == 0) {
      return;
    }
    state.methods[method.member] = ClassState.improving(known, from.to(method.owner.name));
    if (state.pending == null) {
      state.pending = new BitSet();
      open.add(state);
    }
    state.pending.set(method.member);
  }

  private void followPending(ClassState state) {
    BitSet pending = requireNonNull(state.pending);
    state.pending = null;
    boolean isRoot = roots.contains(state.file.name);
    for (int member = pending.nextSetBit(0); member >= 0; member = pending.nextSetBit(member + 1)) {
      Chain chain = requireNonNull(state.methods[member]);
      for (Reference reference : state.file.referencesOf(member)) {
        Chain here = chain.at(reference.caught, isRoot);
        services.notice(reference, state.file, member, here);
        follow(reference, here);
      }
    }
  }

  private void follow(Reference reference, Chain chain) {
    ClassFile target = reference.kind == Reference.Kind.TEXT ? null : path.find(reference.target);
    if (target == null) {
      return;
    }
    load(target, chain);
    if (reference.kind == Reference.Kind.CREATES) {
      create(target, chain);
    } else if (reference.kind == Reference.Kind.CREATES_BY_NAME) {
      construct(target, chain);
    } else if (reference.kind == Reference.Kind.LOADS_BY_NAME) {
      initialize(target, chain);
    } else if (reference.kind.isOfMember()) {
      Declared member = path.resolve(target, reference.signature);
      if (member != null) {
        use(member, target, reference, chain);
      }
    }
  }

  private void use(Declared member, ClassFile named, Reference reference, Chain chain) {
    Reference.Kind kind = reference.kind;
    if (kind == Reference.Kind.CALLS_STATIC || kind == Reference.Kind.STATIC_FIELD) {
      initialize(member.owner, chain);
    }
    if (kind == Reference.Kind.CALLS_VIRTUALLY
        && member.owner.isVirtual(member.member)
        && !member.is(Opcodes.ACC_FINAL)) {
      callVirtually(named, member, asFarAsSure(reference, member, chain));
    } else if (runs(member, kind)) {
      visit(member, chain);
    }
  }

  /**
   * A hook is an abstract or default method that a library calls, such as that of an interceptor or
   * a tracer. Often a condition switches it off, around the call or in the hook.
   */
  private Chain asFarAsSure(Reference call, Declared method, Chain chain) {
    boolean isForOthersToImplement =
        method.is(Opcodes.ACC_ABSTRACT) || method.owner.is(Opcodes.ACC_INTERFACE);
    if (!isForOthersToImplement || roots.contains(chain.className)) {
      return chain;
    }
    Chain intoHook = chain.leaving(chain.uncaught & ~Chain.NO_HOOK);
    if ((call.caught & Reference.CONDITIONAL) != 0) {
      return chain.leaving(intoHook.uncaughtFrom(Reference.CONDITIONAL));
    }
    return intoHook;
  }

  /** To read a field counts as running the lambdas that it was initialized with. */
  private static boolean runs(Declared member, Reference.Kind kind) {
    if (kind == Reference.Kind.FIELD) {
      return member.owner.hasReferences(member.member);
    }
    return kind != Reference.Kind.RETURNS_FIELD && kind != Reference.Kind.IMPLEMENTS;
  }

  private void load(ClassFile file, Chain from) {
    ClassState known = states.get(file);
    if (known != null && known.loaded != null && ClassState.improving(known.loaded, from) == null) {
      return;
    }
    Chain chain = from.to(file.name);
    for (ClassFile each : path.lineageOf(file).classes) {
      ClassState state = state(each);
      Chain better = ClassState.improving(state.loaded, chain.to(each.name));
      if (better != null) {
        state.loaded = better;
      }
    }
  }

  /** Before that, the JVM links the class, and its verifier loads each type that is caught. */
  private void initialize(ClassFile file, Chain from) {
    ClassState known = states.get(file);
    if (known != null
        && known.initialized != null
        && ClassState.improving(known.initialized, from) == null) {
      return;
    }
    load(file, from);
    Chain chain = from.to(file.name);
    for (ClassFile each : path.lineageOf(file).classes) {
      ClassState state = state(each);
      Chain better = ClassState.improving(state.initialized, chain.to(each.name));
      if (better == null) {
        continue;
      }
      state.initialized = better;
      int initializer = each.indexOf(ClassFile.INITIALIZER);
      if (initializer >= 0 && (each.equals(file) || !each.is(Opcodes.ACC_INTERFACE))) {
        visit(new Declared(each, initializer), better.intoInitializer());
      }
    }
  }

  /** As reflection does, with the constructor that takes nothing. */
  private void construct(ClassFile file, Chain chain) {
    create(file, chain);
    int constructor = file.indexOf(ClassFile.CONSTRUCTOR);
    if (constructor >= 0) {
      visit(new Declared(file, constructor), chain);
    }
  }

  private void createProviders(String service, Chain loader) {
    for (String provider : path.providersOf(service)) {
      ClassFile file = path.find(provider);
      if (file != null) {
        construct(file, loader);
      }
    }
  }

  private void create(ClassFile file, Chain from) {
    initialize(file, from);
    ClassState instance = state(file);
    boolean isFirst = instance.created == null;
    Chain better = ClassState.improving(instance.created, from.to(file.name));
    if (better == null) {
      return;
    }
    instance.created = better;
    Lineage lineage = path.lineageOf(file);
    for (ClassFile type : lineage.classes) {
      ClassState state = state(type);
      boolean isOfJdk = path.isInJdk(type.name);
      if (isFirst && !isOfJdk) {
        state.instantiated.add(instance);
      }
      if (isOfJdk || state.isOpenToUsers || !isInside.test(type)) {
        callEachMethod(type, instance, lineage, !isOfJdk && !state.isOpenToUsers);
      }
      for (Map.Entry<Long, Chain> call : state.virtualCalls.entrySet()) {
        dispatch(
            requireNonNull(path.resolve(type, call.getKey())), call.getValue(), instance, lineage);
      }
    }
  }

  /** For callers whose code is not followed: the JDK, a library outside the jar, or a user. */
  private void callEachMethod(
      ClassFile type, ClassState instance, Lineage lineage, boolean onlyIntoJar) {
    for (int member = 0; member < type.memberCount(); member++) {
      if (!type.isVirtual(member)
          || !isPublished(type, member)
          || type.memberIs(member, Opcodes.ACC_FINAL)) {
        continue;
      }
      Declared runs = lineage.implementationOf(new Declared(type, member));
      if (runs != null && (!onlyIntoJar || isInside.test(runs.owner))) {
        visit(runs, requireNonNull(instance.created));
      }
    }
  }

  private void callVirtually(ClassFile named, Declared method, Chain from) {
    ClassState state = state(named);
    boolean isCalledAnyway =
        state.isOpenToUsers && method.owner.equals(named) && isPublished(named, method.member);
    if (isCalledAnyway || path.isInJdk(method.owner.name)) {
      return;
    }
    Chain better = ClassState.improving(state.virtualCalls.get(method.signature()), from);
    if (better == null) {
      return;
    }
    if (state.virtualCalls.isEmpty()) {
      state.virtualCalls = new LinkedHashMap<>(4);
    }
    state.virtualCalls.put(method.signature(), better);
    for (ClassState instance : state.instantiated) {
      dispatch(method, better, instance, path.lineageOf(instance.file));
    }
  }

  /** Where the making of the instance is guarded, the program may well go on with another. */
  private void dispatch(Declared method, Chain call, ClassState instance, Lineage lineage) {
    Declared runs = lineage.implementationOf(method);
    if (runs != null) {
      visit(runs, call.leaving(call.uncaught & requireNonNull(instance.created).uncaught));
    }
  }

  @Nullable Chain chainToLoaderOf(String service) {
    return services.chainToLoaderOf(service);
  }
}
