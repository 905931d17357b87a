package io.github.shadeoptional.run.workspace;

import static java.util.Arrays.asList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Where a module's code lies, also before the plugins that add source folders have run. */
final class CodeFolders {
  /** Under {@code src}, these hold pages, descriptors and other projects. */
  private static final List<String> NOT_CODE =
      asList("site", "it", "assembly", "assemblies", "docs", "changes");

  private static final List<String> FOLDER_LISTS =
      asList("sources", "sourceDirs", "sourceDir", "testSourceDir", "compileSourceRoots");

  private CodeFolders() {}

  static List<Path> of(MavenProject project, boolean tests) {
    Path pom = LocationReader.sourcePom(project);
    List<String> folders =
        new ArrayList<>(
            tests ? project.getTestCompileSourceRoots() : project.getCompileSourceRoots());
    folders.add(
        tests
            ? project.getBuild().getTestOutputDirectory()
            : project.getBuild().getOutputDirectory());
    folders.add(
        project.getBuild().getDirectory()
            + (tests ? "/generated-test-sources" : "/generated-sources"));
    for (Resource resource : tests ? project.getTestResources() : project.getResources()) {
      folders.add(resource.getDirectory());
    }
    for (Plugin plugin : project.getBuildPlugins()) {
      for (PluginExecution execution : plugin.getExecutions()) {
        if (execution.getConfiguration() != null
            && mentionsTests(execution.getGoals().toString()) == tests) {
          addConfigured((Xpp3Dom) execution.getConfiguration(), folders);
        }
      }
    }

    return Stream.concat(
            folders.stream()
                .filter(Objects::nonNull)
                .map(folder -> pom.resolveSibling(folder).normalize()),
            underSrc(pom.resolveSibling("src"), tests).stream())
        // A resource folder is often the whole module or project, for the sake of a licence file.
        .filter(
            folder ->
                !pom.startsWith(folder)
                    || folder.toString().equals(project.getBuild().getSourceDirectory()))
        .distinct()
        .collect(toList());
  }

  private static boolean mentionsTests(String text) {
    return text.toLowerCase(Locale.ROOT).contains("test");
  }

  private static void addConfigured(Xpp3Dom configuration, List<String> folders) {
    for (Xpp3Dom list : configuration.getChildren()) {
      if (FOLDER_LISTS.contains(list.getName())) {
        Stream.concat(Stream.of(list), Stream.of(list.getChildren()))
            .map(Xpp3Dom::getValue)
            .filter(text -> text != null && text.matches("[^*?\\p{Cntrl}]+"))
            .forEach(folders::add);
      }
    }
  }

  /** As paths, since a name that the locale cannot spell does not survive being text. */
  private static List<Path> underSrc(Path src, boolean tests) {
    try (Stream<Path> all = Files.isDirectory(src) ? Files.list(src) : Stream.empty()) {
      return all.filter(
              each ->
                  !NOT_CODE.contains(String.valueOf(each.getFileName()))
                      && mentionsTests(String.valueOf(each.getFileName())) == tests)
          .sorted()
          .collect(toList());
    } catch (IOException e) {
      throw FileAccessException.unreadable(src, e);
    }
  }
}
