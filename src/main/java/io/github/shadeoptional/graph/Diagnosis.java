package io.github.shadeoptional.graph;

import static java.util.Collections.singleton;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.model.Gap;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.impl.RepositoryConnectorProvider;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.spi.connector.ArtifactDownload;
import org.eclipse.aether.spi.connector.RepositoryConnector;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.NoRepositoryConnectorException;

/** Says in one line why a part of the graph is unknown. */
final class Diagnosis {
  private static final Pattern ABSENT_POM = Pattern.compile("(\\S+:)pom:(\\S+) \\(absent\\)");

  private final RepositoryConnectorProvider connectors;
  private final RepositorySystemSession session;

  Diagnosis(RepositoryConnectorProvider connectors, RepositorySystemSession session) {
    this.connectors = connectors;
    this.session = session;
  }

  Gap.Cause ofEmptyRange() {
    return new Gap.Cause(
        "no version in this range is available" + (session.isOffline() ? " offline" : ""), true);
  }

  Gap.Cause ofDescriptor(ArtifactDescriptorException failure, List<RemoteRepository> repositories) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    if (!(cause instanceof ArtifactResolutionException)) {
      return new Gap.Cause(
          "its POM is invalid or incomplete: "
              + missingPart(cause)
                  .map(part -> "it needs " + part + ", which is missing")
                  .orElse(summary(cause)),
          true);
    }
    if (!(cause.getCause() instanceof ArtifactNotFoundException)) {
      return new Gap.Cause("its POM could not be fetched: " + summary(cause), true);
    }
    if (jarExists(failure.getResult().getArtifact(), repositories)) {
      return new Gap.Cause("it has no POM, so it is taken to have no dependencies", false);
    }
    return new Gap.Cause(
        session.isOffline()
            ? "its POM is missing from the local repository, and Maven is offline"
            : "its POM is missing from "
                + repositories.stream()
                    .map(RemoteRepository::getId)
                    .distinct()
                    .collect(joining(", ")),
        true);
  }

  /** What went wrong, unless every repository has answered that it lacks the file. */
  Optional<String> transferFailure(ArtifactResolutionException failure) {
    return failure.getResults().stream()
        .flatMap(result -> result.getExceptions().stream())
        .filter(each -> !(each instanceof ArtifactNotFoundException) && !isBlocked(each))
        .findFirst()
        .map(this::summary);
  }

  /** Maven's settings block plain HTTP, and such a repository never has a say in a build. */
  private static boolean isBlocked(Exception failure) {
    return String.valueOf(failure.getMessage()).contains("Blocked mirror");
  }

  /** A parent or an import. Maven's own words for that depend on what earlier runs have tried. */
  private static Optional<String> missingPart(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ArtifactNotFoundException) {
        Artifact part = ((ArtifactNotFoundException) cause).getArtifact();
        return Optional.of(Conversions.coordinates(part).pomId());
      }
    }
    // Maven 4 keeps only the text of the cause.
    Matcher absent = ABSENT_POM.matcher(String.valueOf(failure.getMessage()));
    return absent.find() ? Optional.of(absent.group(1) + absent.group(2)) : Optional.empty();
  }

  private boolean jarExists(Artifact artifact, List<RemoteRepository> repositories) {
    if (session
            .getLocalRepositoryManager()
            .find(session, new LocalArtifactRequest(artifact, repositories, "project"))
            .getFile()
        != null) {
      return true;
    }
    return !session.isOffline()
        && repositories.stream().anyMatch(repository -> existsIn(repository, artifact));
  }

  /** Asks the repository without downloading. */
  private boolean existsIn(RemoteRepository repository, Artifact artifact) {
    if (!repository.getPolicy(artifact.isSnapshot()).isEnabled()) {
      return false;
    }
    File wouldBe =
        new File(
            session.getLocalRepository().getBasedir(),
            session.getLocalRepositoryManager().getPathForLocalArtifact(artifact));
    ArtifactDownload probe =
        new ArtifactDownload(artifact, "project", wouldBe, "ignore").setExistenceCheck(true);
    try (RepositoryConnector connector = connectors.newRepositoryConnector(session, repository)) {
      connector.get(singleton(probe), null);
      return probe.getException() == null;
    } catch (NoRepositoryConnectorException e) {
      return false;
    }
  }

  /** The first line that says something, without the paths of this machine. */
  private String summary(Throwable cause) {
    String[] lines = String.valueOf(cause.getMessage()).trim().split("\\R", -1);
    return Arrays.stream(lines)
        .filter(line -> line.contains("[FATAL]") || line.contains("[ERROR]"))
        .findFirst()
        .orElse(lines[0])
        .replace(session.getLocalRepository().getBasedir() + File.separator, "")
        .replaceFirst("^[\\s-]*\\[(FATAL|ERROR)] ", "")
        .replaceFirst(" @ .*$", "")
        .trim();
  }
}
