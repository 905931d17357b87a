package io.github.shadeoptional.jar;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.bundler.jar.Execution;
import java.io.IOException;
import java.io.InputStream;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the signatures that no longer match the jar. The JVM's own verifier is the judge. */
final class Signatures {
  private final OpenJar jar;
  private final Archive archive;

  Signatures(OpenJar jar) {
    this.jar = jar;
    archive = jar.content.archive;
  }

  void addTo(Faults faults) {
    List<String> signatures =
        Lists.filter(jar.content.files, each -> FileKinds.isSignature(each) && hasBlock(each));
    Optional<String> refusal = signatures.isEmpty() ? Optional.empty() : refusalByJvm();
    for (String entry : signatures) {
      ClassPathEntry source =
          Lists.first(
                  jar.sources(),
                  each ->
                      each.archive.has(entry)
                          && each.archive.checksum(entry) == archive.checksum(entry))
              .orElse(null);
      if (source != null || refusal.isPresent()) {
        String example = entry + refusal.map(text -> " (" + text + ")").orElse("");
        faults.add(
            cause(source, refusal.isPresent()),
            new Fault(
                entry,
                source,
                example,
                refusal.isPresent()
                    ? Facts.ALL_HOLD
                    : Facts.notNeeded("this JDK takes the jar for unsigned")));
      }
    }
  }

  private boolean hasBlock(String signature) {
    String name = signature.substring(0, signature.length() - "SF".length());
    return Stream.of("RSA", "DSA", "EC").anyMatch(kind -> archive.has(name + kind));
  }

  private Cause cause(@Nullable ClassPathEntry source, boolean isRefused) {
    String what =
        "the signature of "
            + (source == null ? "the jar" : "%s")
            + " no longer matches, "
            + (isRefused
                ? "so the JVM refuses the whole jar"
                : "although this JDK does not verify it");
    Execution last = jar.lastExecution().filter(each -> each.rewrite.shade != null).orElse(null);
    Remedy remedy =
        last == null || source == null
            ? Remedy.choice(
                "exclude META-INF/*.SF and the key files beside it where the libraries are"
                    + " unpacked, and sign a jar only after it is bundled")
            : Remedy.byEdits(singletonList(FilterRemedies.signatures(last)));
    return new Cause(
        FindingKind.STALE_SIGNATURE, "", jar.locationOf(source), what, faults -> remedy);
  }

  private Optional<String> refusalByJvm() {
    byte[] buffer = new byte[8192];
    try (JarFile verified = new JarFile(archive.file.toFile(), true)) {
      for (Enumeration<JarEntry> all = verified.entries(); all.hasMoreElements(); ) {
        try (InputStream in = verified.getInputStream(all.nextElement())) {
          // A digest is compared at the end of its entry.
          for (long read = 0, length = 0;
              length >= 0 && read <= Archive.LARGEST_ENTRY;
              read += length) {
            length = in.read(buffer);
          }
        }
      }
      return Optional.empty();
    } catch (SecurityException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (IOException damagedEntry) {
      // The rules that ask for that entry name it.
      return Optional.empty();
    }
  }
}
