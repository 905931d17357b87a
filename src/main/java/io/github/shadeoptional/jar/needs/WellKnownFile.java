package io.github.shadeoptional.jar.needs;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The files of which a framework reads all copies, with the transformer of shade's that merges
 * them.
 */
public enum WellKnownFile {
  TYPESAFE_CONFIG("reference\\.conf", "AppendingTransformer"),
  LOG4J_PLUGINS(
      "META-INF/.*/Log4j2Plugins\\.dat",
      "org.apache.logging.log4j.maven.plugins.shade.transformer.Log4j2PluginCacheFileTransformer"),
  SPRING_NAMESPACES("META-INF/spring\\.(handlers|schemas)", "AppendingTransformer"),
  SPRING_IMPORTS("META-INF/spring/.*\\.imports", "AppendingTransformer"),
  /** Its keys repeat from file to file, so appending would lose values. */
  SPRING_FACTORIES(
      "META-INF/spring\\.factories",
      "org.springframework.boot.maven.PropertiesMergingResourceTransformer"),
  CXF_EXTENSIONS("META-INF/cxf/bus-extensions\\.txt", "AppendingTransformer"),
  PLEXUS_COMPONENTS("META-INF/plexus/components\\.xml", "ComponentsXmlResourceTransformer"),
  SISU_INDEX("META-INF/sisu/javax\\.inject\\.Named", "AppendingTransformer"),
  GROOVY_EXTENSIONS(
      "META-INF/groovy/org\\.codehaus\\.groovy\\.runtime\\.ExtensionModule",
      "GroovyResourceTransformer"),
  MICROPROFILE_CONFIG(
      "META-INF/microprofile-config\\.properties", "properties.MicroprofileConfigTransformer"),
  OPEN_WEB_BEANS(
      "META-INF/openwebbeans/openwebbeans\\.properties",
      "properties.OpenWebBeansPropertiesTransformer");

  /**
   * A class name that does not start with {@code org.} is one in shade's package of transformers.
   */
  public final String transformer;

  private final Pattern entries;

  WellKnownFile(String entries, String transformer) {
    this.entries = Pattern.compile(entries);
    this.transformer = transformer;
  }

  public static Optional<WellKnownFile> of(String entry) {
    return Lists.first(asList(values()), each -> each.entries.matcher(entry).matches());
  }

  /** Whether the transformer also gives the classes in the file their new names. */
  public boolean isRelocatedByTransformer() {
    return this == LOG4J_PLUGINS || this == PLEXUS_COMPONENTS;
  }

  /** Whether the transformer has to be told which file it is for. */
  public boolean namesItsResource() {
    return transformer.equals("AppendingTransformer")
        || this == SPRING_FACTORIES
        || this == MICROPROFILE_CONFIG;
  }

  /** The string by which its reader names the file, or the folder in which it looks. */
  String spelling(String entry) {
    if (this == SPRING_IMPORTS) {
      return "META-INF/spring/%s.imports";
    }
    return this == SISU_INDEX ? "META-INF/sisu/" : entry;
  }
}
