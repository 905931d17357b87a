package io.github.shadeoptional.project.bundler.assembly;

import static java.lang.String.format;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.pull.EntityReplacementMap;
import org.codehaus.plexus.util.xml.pull.MXParser;
import org.codehaus.plexus.util.xml.pull.XmlPullParser;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.jspecify.annotations.Nullable;

/** Reads an assembly descriptor into the same form as configuration in a POM. */
final class DescriptorFile {
  private static final Pattern EXPRESSION = Pattern.compile("\\$\\{([^}]+)}");

  /**
   * Where a misspelt element would change a verdict, the plugin's schema is held against it: each
   * element, and then its children.
   */
  private static final Map<String, List<String>> ALLOWED =
      Words.table(
          "assembly id formats includeBaseDirectory baseDirectory includeSiteDirectory containerDescriptorHandlers"
              + " moduleSets fileSets files dependencySets repositories componentDescriptors",
          "component moduleSets fileSets files dependencySets repositories containerDescriptorHandlers",
          "dependencySets dependencySet",
          "dependencySet outputDirectory includes excludes fileMode directoryMode useStrictFiltering"
              + " outputFileNameMapping unpack unpackOptions scope useProjectArtifact"
              + " useProjectAttachments useTransitiveDependencies useTransitiveFiltering");

  private final Path file;
  private final ConfigurationReader reader;

  private DescriptorFile(Path file, ConfigurationReader reader) {
    this.file = file;
    this.reader = reader;
  }

  static Configuration read(Path file, String rootName, ConfigurationReader reader) {
    // The plugin's own parser, which knows HTML's entities and resolves no external one.
    XmlPullParser xml = new MXParser(EntityReplacementMap.defaultEntityReplacementMap);
    try (Reader in = new XmlStreamReader(file.toFile())) {
      xml.setInput(in);
      xml.nextTag();
      return new Configuration(
          reader,
          new DescriptorFile(file, reader).element(xml, singletonList(rootName)),
          reader.locations.in(file, 1));
    } catch (XmlPullParserException | EOFException e) {
      throw new CannotJudgeException(
          reader.locations.in(file, xml.getLineNumber())
              + "  the descriptor is malformed: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s) \\(position: .*", ""),
          e);
    } catch (IOException e) {
      throw new CannotJudgeException(
          reader.locations.in(file, 1) + "  the descriptor cannot be read: " + e, e);
    }
  }

  private Xpp3Dom element(XmlPullParser xml, @Nullable List<String> allowed)
      throws XmlPullParserException, IOException {
    String name = xml.getName();
    Location at = reader.locations.in(file, xml.getLineNumber());
    if (allowed != null && !allowed.contains(name)) {
      throw new CannotJudgeException(
          format(
              "%s  the descriptor is malformed: <%s> is unknown here. Allowed are %s.",
              at, name, String.join(", ", allowed)));
    }
    Xpp3Dom element = new Xpp3Dom(name, at);
    StringBuilder text = new StringBuilder();
    for (int event = xml.next(); event != XmlPullParser.END_TAG; event = xml.next()) {
      if (event == XmlPullParser.START_TAG) {
        element.addChild(element(xml, ALLOWED.get(name)));
      } else {
        text.append(xml.getText());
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
