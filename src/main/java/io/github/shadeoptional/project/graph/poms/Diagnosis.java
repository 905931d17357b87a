package io.github.shadeoptional.project.graph.poms;

import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.graph.Gap;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.impl.RepositoryConnectorProvider;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.spi.connector.ArtifactDownload;
import org.eclipse.aether.spi.connector.RepositoryConnector;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.eclipse.aether.transfer.MetadataTransferException;
import org.eclipse.aether.transfer.NoRepositoryConnectorException;
import org.jspecify.annotations.Nullable;

/** Says in one line why a part of the graph is unknown. */
public final class Diagnosis {
  private static final Pattern ABSENT_POM = Pattern.compile("(\\S+:)pom:(\\S+) \\(absent\\)");

  private static final Pattern UNANSWERED =
      Pattern.compile("Could not transfer|failed to transfer");
  private final RepositoryConnectorProvider connectors;
  private final RepositorySystemSession session;

  public Diagnosis(RepositoryConnectorProvider connectors, RepositorySystemSession session) {
    this.connectors = connectors;
    this.session = session;
  }

  public Gap.Cause ofEmptyRange(VersionRangeResult range) {
    return Lists.first(
            range.getExceptions(),
            each -> each instanceof MetadataTransferException && isUnanswered(each))
        .map(
            failure ->
                new Gap.Cause(
                    "its versions could not be fetched: " + summary(failure), Gap.Kind.UNANSWERED))
        .orElse(
            new Gap.Cause(
                "no version in this range is available" + (session.isOffline() ? " offline" : ""),
                Gap.Kind.BROKEN));
  }

  Gap.Cause ofDescriptor(ArtifactDescriptorException failure, List<RemoteRepository> repositories) {
    Optional<String> unanswered = transferFailure(failure);
    if (unanswered.isPresent()) {
      return new Gap.Cause(
          "its POM could not be fetched: " + unanswered.get(), Gap.Kind.UNANSWERED);
    }
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    if (!(cause instanceof ArtifactResolutionException)) {
      return new Gap.Cause(
          "its POM is invalid or incomplete: "
              + missingPart(cause)
                  .map(part -> "it needs " + part + ", which is missing")
                  .orElse(summary(cause)),
          Gap.Kind.BROKEN);
    }
    Artifact jar = failure.getResult().getArtifact();
    Artifact pom =
        new org.eclipse.aether.artifact.DefaultArtifact(
            jar.getGroupId(), jar.getArtifactId(), "pom", jar.getVersion());
    boolean isRemembered =
        answersIn(cause).stream()
            .anyMatch(
                each ->
                    each instanceof ArtifactTransferException
                        && ((ArtifactTransferException) each).isFromCache());
    for (RemoteRepository repository :
        isRemembered ? repositories : Collections.<RemoteRepository>emptyList()) {
      Optional<Exception> answer = ask(repository, pom);
      if (!answer.isPresent() || isUnanswered(answer.get())) {
        return new Gap.Cause(
            answer
                .map(each -> "its POM could not be fetched: " + summary(each))
                .orElse(
                    "its POM is in "
                        + repository.getId()
                        + ", but the local repository remembers it as not found: run with -U"),
            Gap.Kind.UNANSWERED);
      }
    }
    if (jarExists(jar, repositories)) {
      return new Gap.Cause(
          "it has no POM, so it is taken to have no dependencies", Gap.Kind.NO_POM);
    }
    return new Gap.Cause(
        session.isOffline()
            ? "its POM is missing from the local repository, and Maven is offline"
            : "its POM is missing from "
                + repositories.stream()
                    .map(RemoteRepository::getId)
                    .distinct()
                    .collect(joining(", ")),
        Gap.Kind.BROKEN);
  }

  /** What went wrong, unless every repository has answered that it lacks the file. */
  public Optional<String> transferFailure(Throwable failure) {
    if (!causes(failure, ArtifactResolutionException.class).isEmpty()) {
      return Lists.first(answersIn(failure), this::isUnanswered).map(this::summary);
    }
    // Of a failed parent or import, Maven 4 keeps only the text.
    return Optional.of(failure)
        .filter(
            each ->
                UNANSWERED.matcher(String.valueOf(each.getCause())).find()
                    && isUnanswered(each.getCause()))
        .map(each -> summary(requireNonNull(each.getCause())));
  }

  /** What each repository that was asked has failed with. */
  private static List<Exception> answersIn(Throwable failure) {
    return Lists.flatMap(
        Lists.flatMap(
            causes(failure, ArtifactResolutionException.class),
            ArtifactResolutionException::getResults),
        ArtifactResult::getExceptions);
  }

  private boolean isUnanswered(@Nullable Throwable failure) {
    return failure != null
        && !session.isOffline()
        && !(failure instanceof ArtifactNotFoundException)
        && !(failure instanceof MetadataNotFoundException)
        && !isBlocked(failure);
  }

  /** Maven's settings block plain HTTP, and such a repository never has a say in a build. */
  private static boolean isBlocked(Throwable failure) {
    return String.valueOf(failure.getMessage()).contains("Blocked mirror");
  }

  /** A parent or an import. Maven's own words for that depend on what earlier runs have tried. */
  private static Optional<String> missingPart(Throwable failure) {
    List<ArtifactNotFoundException> missing = causes(failure, ArtifactNotFoundException.class);
    if (!missing.isEmpty()) {
      return Optional.of(Conversions.coordinates(missing.get(0).getArtifact()).pomId());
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
    return repositories.stream().anyMatch(repository -> !ask(repository, artifact).isPresent());
  }

  /** Asks the repository without downloading. Empty if it has the file. */
  private Optional<Exception> ask(RemoteRepository repository, Artifact artifact) {
    if (session.isOffline() || !repository.getPolicy(artifact.isSnapshot()).isEnabled()) {
      return Optional.of(new ArtifactNotFoundException(artifact, repository));
    }
    File wouldBe =
        new File(
            session.getLocalRepository().getBasedir(),
            session.getLocalRepositoryManager().getPathForLocalArtifact(artifact));
    ArtifactDownload probe =
        new ArtifactDownload(artifact, "project", wouldBe, "ignore").setExistenceCheck(true);
    try (RepositoryConnector connector = connectors.newRepositoryConnector(session, repository)) {
      connector.get(singleton(probe), null);
      return Optional.ofNullable(probe.getException());
    } catch (NoRepositoryConnectorException e) {
      return Optional.of(e);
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

  /** The failure and its causes, as far as they are of this type. */
  public static <T> List<T> causes(Throwable failure, Class<T> type) {
    Set<Throwable> all =
        Lists.closure(
            singleton(failure),
            each -> each.getCause() == null ? emptySet() : singleton(each.getCause()));
    return Lists.map(Lists.filter(all, type::isInstance), type::cast);
  }
}
