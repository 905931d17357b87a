package io.github.shadeoptional.linker.archive;

import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells by its name what kind of file an entry is. */
public final class FileKinds {
  public static final String SERVICES = "META-INF/services/";

  private static final Pattern PAPERWORK =
      Pattern.compile(
          "(?i)META-INF/(MANIFEST\\.MF|INDEX\\.LIST|DEPENDENCIES.*|(maven|proguard|licen[sc]es?)/.*)"
              + "|(.*/)?(licen[sc]e|notice|readme|copying|disclaimer)[^/]*");
  private static final Pattern NATIVE = Pattern.compile("(?i).*\\.(so(\\.\\d+)*|dll|dylib|jnilib)");
  private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/[^/]*\\.SF");

  private static final Pattern SIGNING = Pattern.compile("(?i)META-INF/[^/]*\\.(SF|RSA|DSA|EC)");

  private FileKinds() {}

  /** Licences and build metadata, of which every library has its own under the same name. */
  public static boolean isPaperwork(String entry) {
    return PAPERWORK.matcher(entry).matches();
  }

  public static boolean isNativeLibrary(String entry) {
    return NATIVE.matcher(entry).matches();
  }

  public static boolean isSignature(String entry) {
    return SIGNATURE.matcher(entry).matches();
  }

  public static boolean isServiceFile(String entry) {
    return entry.startsWith(SERVICES) && entry.lastIndexOf('/') < SERVICES.length();
  }

  public static String serviceFileOf(String service) {
    return SERVICES + Words.javaName(service);
  }

  public static String serviceOf(String serviceFile) {
    return serviceFile.substring(SERVICES.length()).replace('.', '/');
  }

  /** The classes that a service file names, or a list of the same form. */
  public static List<String> providersIn(String text) {
    List<String> providers = new ArrayList<>();
    for (String line : text.split("\\R", -1)) {
      providers.add(line.replaceFirst("#.*", "").trim().replace('.', '/'));
    }
    providers.removeIf(String::isEmpty);
    return providers;
  }

  /** The signature file, or the block with its key. */
  public static boolean isPartOfSignature(String entry) {
    return SIGNING.matcher(entry).matches();
  }
}
