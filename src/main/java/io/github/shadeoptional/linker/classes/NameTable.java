package io.github.shadeoptional.linker.classes;

import java.util.LinkedHashMap;
import java.util.Map;

/** Numbers distinct names in the order in which they come. */
final class NameTable {
  private static final String[] EMPTY = {};
  private static final int MOST = 0xFFFF;

  private final Map<String, Integer> positions = new LinkedHashMap<>();

  int add(String name) {
    Integer known = positions.get(name);
    if (known != null) {
      return known;
    }
    if (positions.size() > MOST) {
      throw new IllegalArgumentException("more names than a constant pool holds");
    }
    // Thousands of classes name the same ones.
    positions.put(name.intern(), positions.size());
    return positions.size() - 1;
  }

  String[] toArray() {
    return positions.keySet().toArray(EMPTY);
  }
}
