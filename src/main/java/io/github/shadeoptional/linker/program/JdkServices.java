package io.github.shadeoptional.linker.program;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Words;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The services that the JDK loads, and the classes of its API that make it do so. */
public final class JdkServices {
  /** What the modules of the JDK declare with {@code uses}. */
  private static final Pattern ALL =
      Pattern.compile(
          "java/.*/spi/.*|java/(sql/Driver|time/.*|net/.*Factory|lang/System.*|util/(prefs|random)/.*|rmi/.*)"
              + "|javax/(xml/(parsers|stream|transform|xpath|validation|datatype)|script|imageio|sound|print|naming|management|security/auth/spi|tools|annotation/processing)/.*"
              + "|(jdk|sun|org/w3c|org/xml|com/sun/(source|net|tools|jdi))/.*");

  /** From the start of a service's name to the classes whose use loads it. */
  private static final Map<String, List<String>> TRIGGERS =
      Words.table(
          "java/sql/Driver java/sql/DriverManager",
          "java/nio/file/spi/FileSystemProvider java/nio/file/FileSystems",
          "java/nio/charset/spi/ java/nio/charset/Charset",
          "javax/imageio/spi/ javax/imageio/ImageIO javax/imageio/spi/IIORegistry",
          "javax/script/ javax/script/ScriptEngineManager",
          "javax/sound/sampled/ javax/sound/sampled/AudioSystem",
          "javax/sound/midi/ javax/sound/midi/MidiSystem");

  private JdkServices() {}

  public static boolean isLoadedByJdk(String service) {
    return ALL.matcher(service).matches();
  }

  /** The compiler loads these when a user's code is built, and not when the jar runs. */
  public static boolean isOfCompiler(String service) {
    return service.startsWith("javax/annotation/processing/")
        || service.startsWith("com/sun/source/");
  }

  /** The XML factories take the first provider, and never look at another. */
  public static boolean takesFirstProvider(String service) {
    return service.startsWith("javax/xml/")
        && service.endsWith("Factory")
        && isLoadedByJdk(service);
  }

  /** Empty where it is not known what makes the JDK load the service. */
  static List<String> triggersOf(String service) {
    for (Map.Entry<String, List<String>> row : TRIGGERS.entrySet()) {
      if (service.startsWith(row.getKey())) {
        return row.getValue();
      }
    }
    return takesFirstProvider(service) ? singletonList(service) : emptyList();
  }
}
