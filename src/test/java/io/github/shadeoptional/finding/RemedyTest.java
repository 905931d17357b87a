package io.github.shadeoptional.finding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemedyTest {
  private static final Location PLACE = new Location("pom.xml", null, 3, 1);

  @Test
  void theSameFilterForManyLibrariesIsSaidOnce() {
    List<BundlerEdit> edits =
        Lists.map(
            List.of("g:a", "g:b", "g:c", "g:d", "g:e"),
            library ->
                BundlerEdit.of(
                    BundlerEdit.Action.EXCLUDE_FILES, "shade", PLACE, library, List.of("x")));
    Remedy remedy = Remedy.byEdits(edits);
    assertThat(remedy.sentence()).isEqualTo("have a filter for g:a, g:b, g:c and 2 more exclude x");
    assertThat(remedy.edits()).isEqualTo(edits);
  }

  @Test
  void differentTransformersAreSaidOneByOne() {
    List<BundlerEdit> edits =
        Lists.map(
            List.of("p.First", "p.Second"),
            name ->
                BundlerEdit.of(
                    BundlerEdit.Action.ADD_TRANSFORMER, "shade", PLACE, name, List.of()));
    assertThat(Remedy.byEdits(edits).sentence()).isEqualTo("add the First; add the Second");
  }
}
