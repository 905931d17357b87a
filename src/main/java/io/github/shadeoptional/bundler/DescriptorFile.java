package io.github.shadeoptional.bundler;

import static java.util.Arrays.asList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads an assembly descriptor into the same form as configuration in a POM. */
final class DescriptorFile {
  private static final Pattern EXPRESSION = Pattern.compile("\\$\\{([^}]+)}");

  /** Where a misspelt element would change a verdict, the plugin's schema is held against it. */
  private static final Map<String, List<String>> ALLOWED = new HashMap<>();

  static {
    ALLOWED.put(
        "assembly",
        asList(
            "id",
            "formats",
            "includeBaseDirectory",
            "baseDirectory",
            "includeSiteDirectory",
            "containerDescriptorHandlers",
            "moduleSets",
            "fileSets",
            "files",
            "dependencySets",
            "repositories",
            "componentDescriptors"));
    ALLOWED.put(
        "component",
        asList(
            "moduleSets",
            "fileSets",
            "files",
            "dependencySets",
            "repositories",
            "containerDescriptorHandlers"));
    ALLOWED.put("dependencySets", singletonList("dependencySet"));
    ALLOWED.put(
        "dependencySet",
        asList(
            "outputDirectory",
            "includes",
            "excludes",
            "fileMode",
            "directoryMode",
            "useStrictFiltering",
            "outputFileNameMapping",
            "unpack",
            "unpackOptions",
            "scope",
            "useProjectArtifact",
            "useProjectAttachments",
            "useTransitiveDependencies",
            "useTransitiveFiltering"));
  }

  private final Path file;
  private final ConfigurationReader reader;

  private DescriptorFile(Path file, ConfigurationReader reader) {
    this.file = file;
    this.reader = reader;
  }

  static Configuration read(Path file, String rootName, ConfigurationReader reader) {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try (InputStream in = Files.newInputStream(file)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (!xml.isStartElement()) {
        xml.next();
      }
      return new Configuration(
          reader,
          new DescriptorFile(file, reader).element(xml, singletonList(rootName)),
          reader.locations.in(file, 1));
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw new BadInputException(
          reader.locations.in(file, line)
              + "  the descriptor is malformed: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
          e);
    } catch (IOException e) {
      throw new BadInputException(
          reader.locations.in(file, 1) + "  the descriptor cannot be read: " + e, e);
    }
  }

  private Xpp3Dom element(XMLStreamReader xml, @Nullable List<String> allowed)
      throws XMLStreamException {
    String name = xml.getLocalName();
    Location at = reader.locations.in(file, xml.getLocation().getLineNumber());
    if (allowed != null && !allowed.contains(name)) {
      throw new BadInputException(
          at
              + "  the descriptor is malformed: <"
              + name
              + "> is unknown here. Allowed are "
              + String.join(", ", allowed)
              + '.');
    }
    Xpp3Dom element = new Xpp3Dom(name, at);
    StringBuilder text = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        element.addChild(element(xml, ALLOWED.get(name)));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw new BadInputException(
            at
                + "  the descriptor uses the entity &"
                + xml.getLocalName()
                + "; which is not resolved.");
      }
    }
    if (element.getChildCount() == 0) {
      element.setValue(interpolate(text.toString().trim(), at));
    }
    return element;
  }

  /** The plugin also knows "project." expressions without that prefix, and keeps unknown ones. */
  private String interpolate(String text, Location at) {
    StringBuffer result = new StringBuffer();
    Matcher expression = EXPRESSION.matcher(text);
    while (expression.find()) {
      String value = reader.evaluate(expression.group(), at);
      if (value == null
          && expression
              .group(1)
              .matches("groupId|artifactId|version|name|packaging|(build|parent)\\.\\w+")) {
        value = reader.evaluate("${project." + expression.group(1) + '}', at);
      }
      expression.appendReplacement(
          result, Matcher.quoteReplacement(value != null ? value : '$' + expression.group()));
    }
    return expression.appendTail(result).toString();
  }
}
