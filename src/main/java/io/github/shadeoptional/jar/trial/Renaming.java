package io.github.shadeoptional.jar.trial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Renames what tests name, as the relocations have renamed what the jar names. A package that only
 * the tests or the libraries beside the jar have keeps its name, so that Surefire still finds
 * JUnit.
 */
public final class Renaming extends Remapper {
  private static final Pattern DESCRIPTOR = Pattern.compile("(\\[*L)(.+);");
  private static final Pattern DOTTED_NAME = Pattern.compile("[\\w$]++(\\.[\\w$]++)++");

  private final List<Rewrite> rewrites;
  private final Function<String, @Nullable String> inJar;
  private final Predicate<String> staysOutside;

  /**
   * {@code inJar} gives the name that a class has in the jar, and {@code staysOutside} tests a
   * package.
   */
  public Renaming(
      List<Rewrite> rewrites,
      Function<String, @Nullable String> inJar,
      Predicate<String> staysOutside) {
    super(Opcodes.ASM9);
    this.rewrites = Lists.filter(rewrites, each -> !each.relocations.isEmpty());
    this.inJar = inJar;
    this.staysOutside = staysOutside;
  }

  public boolean renamesNothing() {
    return rewrites.isEmpty();
  }

  /** False for a class file that spells no pattern, which spares parsing it. */
  boolean mayRenameIn(byte[] classFile) {
    String text = new String(classFile, ISO_8859_1).replace('.', '/');
    return rewrites.stream()
        .flatMap(each -> each.relocations.stream())
        .anyMatch(each -> !each.isPlain() || text.contains(each.pattern.replace('.', '/')));
  }

  /** For the name of a class as bytecode has it, and for the path of a file. */
  @Override
  public String map(String path) {
    String known = inJar.apply(path);
    if (known != null) {
      return known;
    }
    return staysOutside.test(ClassNames.packageOf(path)) ? path : relocated(path, false);
  }

  @Override
  public Object mapValue(Object value) {
    return value instanceof String ? text((String) value) : super.mapValue(value);
  }

  /** A string may be a descriptor, a name with dots, or a path that starts with a slash. */
  String text(String text) {
    Matcher descriptor = DESCRIPTOR.matcher(text);
    if (descriptor.matches()) {
      return descriptor.group(1) + text(descriptor.group(2)) + ';';
    }
    if (text.startsWith("/")) {
      return '/' + map(text.substring(1));
    }
    if (text.indexOf('/') >= 0) {
      return map(text);
    }
    return staysOutside.test(ClassNames.packageOf(text.replace('.', '/')))
        ? text
        : relocated(text, true);
  }

  private String relocated(String name, boolean hasDots) {
    String result = name;
    for (Rewrite rewrite : rewrites) {
      for (Rewrite.Relocation relocation : rewrite.relocations) {
        boolean takesPath = hasDots && relocation.isPlain();
        String seen = takesPath ? result.replace('.', '/') : result;
        if (relocation.test(seen)) {
          result = takesPath ? Words.javaName(relocation.applyTo(seen)) : relocation.applyTo(seen);
          break;
        }
      }
    }
    return result;
  }

  /** All other bytes stay as they are. */
  @SuppressWarnings("JdkObsolete") // On Java 8, a Matcher takes no StringBuilder.
  byte[] namesIn(byte[] textFile) {
    StringBuffer renamed = new StringBuffer();
    Matcher name = DOTTED_NAME.matcher(new String(textFile, ISO_8859_1));
    while (name.find()) {
      name.appendReplacement(renamed, Matcher.quoteReplacement(text(name.group())));
    }
    return name.appendTail(renamed).toString().getBytes(ISO_8859_1);
  }

  /** One that ASM cannot read stays as it is. */
  byte[] classFile(byte[] bytes) {
    if (!mayRenameIn(bytes)) {
      return bytes;
    }
    try {
      ClassWriter renamed = new ClassWriter(0);
      new ClassReader(bytes).accept(new ClassRemapper(renamed, this), 0);
      return renamed.toByteArray();
    } catch (RuntimeException unreadable) {
      return bytes;
    }
  }

  public String entry(String entry) {
    if (FileKinds.isServiceFile(entry)) {
      return FileKinds.serviceFileOf(map(FileKinds.serviceOf(entry)));
    }
    if (!ClassNames.isClass(entry)) {
      return map(entry);
    }
    String name = ClassNames.ofEntry(entry);
    return entry.substring(0, entry.length() - (name + ".class").length()) + map(name) + ".class";
  }
}
