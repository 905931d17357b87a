package io.github.shadeoptional.usage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** Reads a library's jar: its entries at once, and its bytecode when that is asked for. */
public final class JarReader {

  private static final int LARGEST_ENTRY = 64 << 20;

  private static final Pattern RELEASE = Pattern.compile("^META-INF/versions/\\d+/");
  private static final Pattern PAPERWORK =
      Pattern.compile("(?i)META-INF/(maven/.*|[^/]*)|(.*/)?(license|notice|readme|about)[^/]*");

  private final Path file;

  private JarReader(Path file) {
    this.file = file;
  }

  public static Code read(Path file) {
    Code.Contents found = new Code.Contents();
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      for (JarEntry entry :
          Lists.filter(Collections.list(jar.entries()), each -> !each.isDirectory())) {
        String name = entry.getName();
        if (isClass(name)) {
          found.classes.add(className(name));
          found.services.addClass(className(name));
        } else if (name.endsWith("module-info.class")) {
          moduleName(bytes(jar, entry)).map(Code::javaModule).ifPresent(found.javaModules::add);
        } else if (ServiceFiles.isAnnouncement(name)) {
          found.services.addAnnouncement(name, new String(bytes(jar, entry), UTF_8));
        } else if (!found.hasResources) {
          found.hasResources = !name.endsWith(".class") && !PAPERWORK.matcher(name).matches();
        }
      }
      Optional.ofNullable(jar.getManifest())
          .map(manifest -> manifest.getMainAttributes().getValue("Automatic-Module-Name"))
          .map(Code::javaModule)
          .ifPresent(found.javaModules::add);
      found.bytes = Files.size(file);
    } catch (IOException e) {
      throw new FileAccessException("Cannot read " + file + ": " + e.getMessage(), e);
    }
    JarReader later = new JarReader(file);
    found.references = () -> later.byClass(Bytecode::neededToRun);
    found.links = new Lazy<>(() -> later.byClass(Bytecode::links));
    found.compiledAnnotations = later::annotations;
    return new Code(found);
  }

  static boolean isClass(String path) {
    return path.endsWith(".class") && !path.endsWith("-info.class");
  }

  static String className(String path) {
    String plain = path.startsWith("META-INF") ? RELEASE.matcher(path).replaceFirst("") : path;
    return plain.substring(0, plain.length() - ".class".length());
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

  private Map<String, Collection<String>> byClass(Function<byte[], Set<String>> names) {
    Map<String, Collection<String>> references = new ConcurrentHashMap<>();
    forEachClass(
        (name, bytes) ->
            references.merge(
                name,
                names.apply(bytes).stream()
                    .filter(each -> !each.startsWith("java/lang/"))
                    .map(String::intern)
                    .collect(toList()),
                (some, more) -> Lists.concat(some, more)));
    return references;
  }

  private Set<String> annotations() {
    Set<String> annotations = ConcurrentHashMap.newKeySet();
    forEachClass(
        (name, bytes) -> {
          if (Bytecode.isAnnotation(bytes)) {
            annotations.add(name);
          }
        });
    return annotations;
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
      throw new FileAccessException("Cannot read " + file.getFileName() + ": " + e, e);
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
