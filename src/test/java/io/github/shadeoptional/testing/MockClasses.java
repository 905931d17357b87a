package io.github.shadeoptional.testing;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Tiny class files whose names tell which library, in which version, they came from. */
final class MockClasses {
  static final Pattern MARKER = Pattern.compile("(?:^|/)mock/([^/]+)/V([^/]+)\\.(?:class|marker)$");

  private MockClasses() {}

  /** By path. One class is in every version of the library, the other in this version only. */
  static Map<String, byte[]> of(String name, String version) throws IOException {
    Map<String, byte[]> classes = new TreeMap<>();
    for (String simpleName : List.of("Api", "V" + version.replace('.', '_'))) {
      String className = "mock/" + name.replace('-', '_') + "/" + simpleName;
      classes.put(className + ".class", emptyClass(className));
    }
    return classes;
  }

  private static byte[] emptyClass(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(0xCAFEBABE);
    out.writeInt(49);
    out.writeShort(5);
    int index = 1;
    for (String className : List.of(name, "java/lang/Object")) {
      out.writeByte(1);
      out.writeUTF(className);
      out.writeByte(7);
      out.writeShort(index);
      index += 2;
    }
    // Public, this class, its superclass; no interfaces, fields, methods or attributes.
    for (int value : new int[] {0x21, 2, 4, 0, 0, 0, 0}) {
      out.writeShort(value);
    }
    return bytes.toByteArray();
  }
}
