package io.github.shadeoptional.common;

import static java.util.Collections.unmodifiableList;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The short streams that would otherwise take four lines each. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> filter(Collection<? extends T> items, Predicate<? super T> condition) {
    return items.stream().filter(condition).collect(toCollection(ArrayList::new));
  }

  public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> mapper) {
    return items.stream().map(mapper).collect(toCollection(ArrayList::new));
  }

  public static <T, R> Set<R> mapToSet(
      Collection<T> items, Function<? super T, ? extends R> mapper) {
    return items.stream().map(mapper).collect(toSet());
  }

  public static <T, R> List<R> mapDistinct(
      Collection<T> items, Function<? super T, ? extends R> mapper) {
    return new ArrayList<>(new LinkedHashSet<>(map(items, mapper)));
  }

  public static <T> List<T> sorted(Collection<T> items, Comparator<? super T> order) {
    return unmodifiableList(items.stream().sorted(order).collect(toList()));
  }

  /** In the order of each group's first item. */
  public static <T, K> Map<K, List<T>> group(
      Collection<T> items, Function<? super T, ? extends K> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> condition) {
    return items.stream().filter(condition).findFirst();
  }

  public static <T> List<T> concat(Collection<? extends T> some, Collection<? extends T> more) {
    List<T> all = new ArrayList<>(some);
    all.addAll(more);
    return all;
  }

  public static <T, R> List<R> flatMap(
      Collection<T> items, Function<? super T, ? extends Collection<? extends R>> mapper) {
    List<R> all = new ArrayList<>();
    items.forEach(each -> all.addAll(mapper.apply(each)));
    return all;
  }

  /** The starting points and all that they lead to, nearest first. */
  public static <T> Set<T> closure(
      Collection<? extends T> start, Function<? super T, ? extends Collection<? extends T>> next) {
    Set<T> found = new LinkedHashSet<>(start);
    for (Deque<T> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
      open.addAll(filter(next.apply(open.remove()), found::add));
    }
    return found;
  }
}
