package io.github.shadeoptional.leak.siblings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import io.github.shadeoptional.testing.PlainWorld;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What siblings find in a module's model, and when. */
class OfferTest {
  private static final Function<Dependency, ArtifactKey> KEY =
      each -> ArtifactKey.jar("g", each.getArtifactId());

  private static List<Dependency> dependencies(String... shorthand) {
    return Stream.of(shorthand)
        .map(
            each -> Conversions.written(PlainWorld.declaration(each, Declaration.Origin.OWN, null)))
        .toList();
  }

  private static List<String> spelt(List<Dependency> dependencies) {
    return Lists.map(dependencies, each -> each.getArtifactId() + (each.isOptional() ? "?" : ""));
  }

  @Test
  void whatIsNotOfferedStaysForTheModuleItselfAsOptional() {
    assertThat(
            spelt(
                Offer.merge(
                    dependencies("gone", "b", "t test", "a"),
                    dependencies("a", "b", "promoted"),
                    KEY)))
        .containsExactly("gone?", "a", "t", "b", "promoted");
  }

  @Test
  void onlyTheLiftedFlagsGoAndTheAuthorsListStays() {
    List<Dependency> written = dependencies("a?", "b?");
    assertThat(spelt(Offer.withoutFlags(written, Set.of(ArtifactKey.jar("g", "a")), KEY)))
        .containsExactly("a", "b?");
    assertThat(spelt(written)).containsExactly("a?", "b?");
  }

  @Test
  void anOfferIsRenewedOnceItHasBeenMade() {
    assertThat(Stage.UNTOUCHED.withdrawn().needsOffer(false)).isFalse();
    assertThat(Stage.UNTOUCHED.needsOffer(true)).isTrue();
    assertThat(Stage.OFFERED.withdrawn()).isEqualTo(Stage.WITHDRAWN);
    assertThat(Stage.WITHDRAWN.needsOffer(false)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"test, false, true", "test, true, false", "shade, true, true"})
  void theConcurrentBuilderKeepsAnOfferUnlessAPomIsWritten(
      String goal, boolean interleaves, boolean withdraws) {
    assertThat(Stage.withdrawsBefore(goal, interleaves)).isEqualTo(withdraws);
  }
}
