package io.github.shadeoptional.jar;

import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPath;
import java.util.ArrayList;
import java.util.List;

/** Finds the packages in an OSGi manifest that bundling has relocated or removed. */
final class OsgiHeaders {
  private static final Facts FACTS = Facts.notNeeded("only an OSGi container reads these headers");

  private static final String IMPORTS = "Import-Package";
  static final String EXPORTS = "Export-Package";

  private final OpenJar jar;

  OsgiHeaders(OpenJar jar) {
    this.jar = jar;
  }

  void addTo(Faults faults, ClassPath after) {
    for (String name : packagesIn(IMPORTS)) {
      String folder = name.replace('.', '/') + '/';
      if (isRelocated(folder)) {
        add(faults, IMPORTS, folder, name + " is relocated inside the jar");
      } else if (!jar.before.entriesWithPackage(folder).isEmpty()
          && after.entriesWithPackage(folder).isEmpty()) {
        add(faults, IMPORTS, folder, name + " is neither in the jar nor beside it");
      }
    }
    for (String name : packagesIn(EXPORTS)) {
      String folder = name.replace('.', '/') + '/';
      if (!jar.content.packages.contains(folder)
          && jar.content.files.stream().noneMatch(file -> file.startsWith(folder))) {
        add(
            faults,
            EXPORTS,
            folder,
            name + (isRelocated(folder) ? " is relocated" : " is not in the jar"));
      }
    }
  }

  private boolean isRelocated(String folder) {
    return !jar.content.packages.contains(folder)
        && jar.content.packages.contains(
            ClassNames.packageOf(jar.origins.configuredName(folder + "Any")));
  }

  /** A clause is one or more packages and then parameters, whose quoted values may hold commas. */
  List<String> packagesIn(String header) {
    List<String> names = new ArrayList<>();
    for (String clause :
        jar.content
            .archive
            .attribute(header)
            .replaceAll("\"(\\w+)\"|\"[^\"]*\"", "$1")
            .split(",", -1)) {
      if (clause.replace(" ", "").matches(".*;resolution:=(optional|dynamic).*")) {
        continue;
      }
      for (String part : clause.split(";", -1)) {
        if (!part.contains("=") && !part.trim().isEmpty() && !part.trim().equals(".")) {
          names.add(part.trim());
        }
      }
    }
    return names;
  }

  private void add(Faults faults, String header, String folder, String example) {
    Cause cause =
        Cause.choice(
            FindingKind.STALE_OSGI,
            header,
            jar.locationOf(null),
            "the manifest's " + header + " is stale",
            "have the plugin that writes the manifest leave those packages out, or write the"
                + " manifest after bundling");
    faults.add(cause, new Fault(folder + '*', null, example, FACTS));
  }
}
