package io.github.shadeoptional.usage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Lazy;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** Reads a library's jar: its entries at once, and its bytecode when that is asked for. */
public final class Jar {
  private static final int LARGEST_ANNOTATION_JAR = 1000;
  private static final int LARGEST_ENTRY = 64 << 20;
  private static final String SERVICES = "META-INF/services/";
  private static final Pattern RELEASE = Pattern.compile("^META-INF/versions/\\d+/");
  private static final Pattern PAPERWORK =
      Pattern.compile("(?i)META-INF/(maven/.*|[^/]*)|(.*/)?(license|notice|readme|about)[^/]*");

  /** The JDK answers these itself, or loads a provider only if it is named. */
  private static final Pattern BUILT_IN_SERVICE =
      Pattern.compile(
          "javax\\.xml\\.(parsers|stream|transform|xpath|validation|datatype)\\..*|org\\.(w3c|xml)\\..*|java\\.security\\.Provider");

  private final Path file;

  private Jar(Path file) {
    this.file = file;
  }

  public static Code read(Path file) throws IOException {
    Set<String> classes = new HashSet<>();
    Map<String, String> aliases = new HashMap<>();
    boolean hasResources = false;
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (isClass(name)) {
          classes.add(className(name));
        } else if (name.endsWith("module-info.class")) {
          moduleName(bytes(jar, entry))
              .ifPresent(module -> aliases.put(Code.javaModule(module), ""));
        } else if (name.startsWith(SERVICES) && !entry.isDirectory()) {
          addService(name.substring(SERVICES.length()), bytes(jar, entry), aliases);
        } else if (!entry.isDirectory() && !hasResources) {
          hasResources = !name.endsWith(".class") && !PAPERWORK.matcher(name).matches();
        }
      }
      Manifest manifest = jar.getManifest();
      String automatic =
          manifest == null ? null : manifest.getMainAttributes().getValue("Automatic-Module-Name");
      if (automatic != null) {
        aliases.put(Code.javaModule(automatic), "");
      }
    }
    Jar later = new Jar(file);
    return new Code(
        classes,
        later::references,
        new Code.Traits(
            Files.size(file),
            hasResources,
            aliases,
            new Lazy<>(
                () -> classes.size() <= LARGEST_ANNOTATION_JAR && later.isMostlyAnnotations())));
  }

  static boolean isClass(String path) {
    return path.endsWith(".class") && !path.endsWith("-info.class");
  }

  static String className(String path) {
    String plain = path.startsWith("META-INF") ? RELEASE.matcher(path).replaceFirst("") : path;
    return plain.substring(0, plain.length() - ".class".length());
  }

  /** Code that names a service's interface may load the provider. */
  private static void addService(String service, byte[] providers, Map<String, String> aliases) {
    for (String line : new String(providers, UTF_8).split("\\R", -1)) {
      String provider = line.replaceFirst("#.*", "").trim().replace('.', '/');
      if (!provider.isEmpty() && !BUILT_IN_SERVICE.matcher(service).matches()) {
        aliases.put(service.replace('.', '/'), provider);
        if (service.equals("java.sql.Driver")) {
          aliases.put("java/sql/DriverManager", provider);
        }
      }
    }
  }

  private static Optional<String> moduleName(byte[] descriptor) {
    List<String> names = new ArrayList<>();
    try {
      new ClassReader(descriptor)
          .accept(
              new ClassVisitor(Opcodes.ASM9) {
                @Override
                public @Nullable ModuleVisitor visitModule(
                    String name, int access, @Nullable String version) {
                  names.add(name);
                  return null;
                }
              },
              0);
    } catch (RuntimeException unreadable) {
      return Optional.empty();
    }
    return names.stream().findFirst();
  }

  private Map<String, List<String>> references() {
    Map<String, List<String>> references = new ConcurrentHashMap<>();
    forEachClass(
        (name, bytes) ->
            references.merge(
                name,
                Bytecode.neededToRun(bytes).stream()
                    .filter(each -> !each.startsWith("java/lang/"))
                    .map(String::intern)
                    .collect(toList()),
                (some, more) -> Stream.concat(some.stream(), more.stream()).collect(toList())));
    return references;
  }

  /** Such jars have a few enums and helpers too, and classes that only hold annotations. */
  private boolean isMostlyAnnotations() {
    Set<String> all = ConcurrentHashMap.newKeySet();
    Set<String> annotations = ConcurrentHashMap.newKeySet();
    forEachClass(
        (name, bytes) -> {
          String outermost = name.indexOf('$') < 0 ? name : name.substring(0, name.indexOf('$'));
          all.add(outermost);
          if (Bytecode.isAnnotation(bytes)) {
            annotations.add(outermost);
          }
        });
    return 2 * annotations.size() > all.size();
  }

  private void forEachClass(BiConsumer<String, byte[]> action) {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      Collections.list(jar.entries()).parallelStream()
          .filter(entry -> isClass(entry.getName()))
          .forEach(
              entry -> {
                try {
                  action.accept(className(entry.getName()), bytes(jar, entry));
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("Cannot read " + file.getFileName() + ": " + e, e);
    }
  }

  private static byte[] bytes(ZipFile jar, ZipEntry entry) throws IOException {
    if (entry.getSize() > LARGEST_ENTRY) {
      throw new IOException(entry + " is too large");
    }
    byte[] bytes = new byte[(int) entry.getSize()];
    try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
      in.readFully(bytes);
    }
    return bytes;
  }
}
