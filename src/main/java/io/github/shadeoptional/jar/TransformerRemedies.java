package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.ShadeOptions;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The remedies that merge files, or that change the manifest. */
final class TransformerRemedies {
  private static final String SERVICES = "ServicesResourceTransformer";
  private static final String MULTI_RELEASE = "Multi-Release";

  /** The headers that shade's manifest transformer relocates. */
  private static final List<String> OSGI_HEADERS =
      asList("Export-Package", "Import-Package", "Provide-Capability", "Require-Capability");

  private final OpenJar jar;

  TransformerRemedies(OpenJar jar) {
    this.jar = jar;
  }

  private List<Execution> shadeExecutions() {
    return Lists.filter(jar.built.executions, each -> each.rewrite.shade != null);
  }

  private boolean isAllShade() {
    return jar.lastExecution().filter(last -> last.rewrite.shade != null).isPresent();
  }

  private static BundlerEdit adding(
      String transformer, List<String> resource, Execution execution) {
    String className =
        transformer.startsWith("org.") ? transformer : BundlerEdit.TRANSFORMERS + transformer;
    return BundlerEdit.of(
        BundlerEdit.Action.ADD_TRANSFORMER,
        execution.id.name,
        execution.id.location,
        className,
        resource);
  }

  /**
   * Each execution that takes or relocates something has to merge, or it loses the work of the
   * others.
   */
  private List<Execution> unmergingServices() {
    return Lists.filter(
        shadeExecutions(),
        each ->
            !each.rewrite.mergesServices()
                && (!each.rewrite.relocations.isEmpty() || !jar.build.contents(each).isEmpty()));
  }

  Remedy mergeServices() {
    if (!isAllShade()) {
      return Remedy.choice(
          isOfAssembly()
              ? "use a descriptor with the containerDescriptorHandler metaInf-services, which"
                  + " merges the files"
              : "give the module a service file of its own that lists all providers under their"
                  + " names in the jar");
    }
    List<BundlerEdit> edits =
        Lists.map(unmergingServices(), each -> adding(SERVICES, emptyList(), each));
    return edits.isEmpty()
        ? Remedy.choice(
            "give the module a service file of its own, under the name that is asked for")
        : Remedy.byEdits(edits);
  }

  private boolean isOfAssembly() {
    return jar.lastExecution()
        .filter(last -> last.id.plugin.equals("maven-assembly-plugin"))
        .isPresent();
  }

  Remedy merge(String file, @Nullable ClassPathEntry source) {
    if (!isAllShade()) {
      return Remedy.choice(
          isOfAssembly()
              ? "merge the copies with the containerDescriptorHandler file-aggregator if they are"
                  + " plain text, or give the module a merged copy of its own"
              : "give the module a merged copy of its own");
    }
    Execution execution =
        jar.executionOf(source)
            .filter(each -> each.rewrite.shade != null)
            .orElse(jar.lastExecution().get());
    return Conventions.ofFile(file)
        .map(convention -> merge(file, convention, execution))
        .orElse(
            Remedy.choice(
                "merge the copies with an AppendingTransformer or an XmlAppendingTransformer if"
                    + " their format allows it, or have a filter leave out the copies that should"
                    + " lose"));
  }

  private Remedy merge(String file, Convention convention, Execution execution) {
    ShadeOptions shade = requireNonNull(execution.rewrite.shade);
    BundlerEdit transformer =
        adding(
            convention.transformer,
            convention.namesResource ? singletonList(file) : emptyList(),
            execution);
    String name = ClassNames.simpleName(convention.transformer.replace('.', '/'));
    if (shade.transformers.stream()
        .anyMatch(
            each -> each.resource.equals(file) || (!convention.namesResource && each.is(name)))) {
      return Remedy.choice("see why the transformer for this file does not get all copies");
    }
    if (!convention.transformerSince.isEmpty()
        && !shade.isAtLeast.test(convention.transformerSince)) {
      return Remedy.choice(
          format(
              "update maven-shade-plugin to %s or later, and add its %s",
              convention.transformerSince, name));
    }
    if (convention.transformerFrom.isEmpty()) {
      return Remedy.byEdits(singletonList(transformer));
    }
    return withVersion(convention.transformerFrom)
        .map(
            library ->
                Remedy.byEdits(
                    asList(
                        transformer,
                        BundlerEdit.of(
                            BundlerEdit.Action.ADD_PLUGIN_DEPENDENCY,
                            execution.id.name,
                            execution.id.location,
                            library,
                            emptyList()))))
        .orElse(
            Remedy.choice(
                format(
                    "merge the copies with the %s of %s, which the plugin then needs as a"
                        + " dependency",
                    name, Words.in(convention.transformerFrom.replace(':', ' ')).get(1))));
  }

  /** In place of a version, the table may name the library whose version the module uses. */
  private Optional<String> withVersion(String dependency) {
    String[] parts = dependency.split(":", -1);
    if (Character.isDigit(parts[2].charAt(0))) {
      return Optional.of(dependency);
    }
    return Optional.ofNullable(jar.build.tree().get(ArtifactKey.jar(parts[0], parts[2])))
        .map(used -> parts[0] + ':' + parts[1] + ':' + used.coordinates().version());
  }

  Remedy setMultiRelease() {
    if (!isAllShade()) {
      return Remedy.choice("set Multi-Release to true among the manifestEntries of the archive");
    }
    Execution last = jar.lastExecution().get();
    boolean hasTransformer =
        requireNonNull(last.rewrite.shade).transformer("ManifestResourceTransformer").isPresent();
    if (!hasTransformer && wouldRelocateHeader(last)) {
      return Remedy.choice(
          "set Multi-Release to true among the manifestEntries of maven-jar-plugin, since shade's"
              + " manifest transformer may never finish on relocated OSGi headers");
    }
    BundlerEdit attribute =
        BundlerEdit.of(
            BundlerEdit.Action.SET_MANIFEST_ENTRY,
            last.id.name,
            last.id.location,
            MULTI_RELEASE,
            emptyList());
    return Remedy.byEdits(singletonList(attribute));
  }

  /**
   * Shade relocates a header until it stays the same, and so for ever if the new name holds the
   * old.
   */
  private boolean wouldRelocateHeader(Execution execution) {
    for (String header : OSGI_HEADERS) {
      String value = jar.content.archive.attribute(header);
      if (!value.isEmpty()
          && execution.rewrite.relocations.stream()
              .anyMatch(each -> value.contains(Words.javaName(each.pattern)))) {
        return true;
      }
    }
    return false;
  }
}
