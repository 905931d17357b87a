package io.github.shadeoptional.notice;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.testing.PlainProject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A list that comes inside a sibling's jar counts only if it arrives. */
class SiblingListsTest {
  private final PlainProject project = new PlainProject();
  private String place = "src/main/resources/META-INF/NOTICE";

  private final NoticeSource source =
      new NoticeSource() {
        @Override
        public NoticeFile fileOf(ReactorModule module) {
          return NoticeFile.of(
              new Location(module.name() + '/' + place, null, 1, 1), Optional.empty());
        }

        @Override
        public List<NoticeFile> otherFilesOf(ReactorModule module) {
          return List.of();
        }

        @Override
        public boolean isSkipped(ReactorModule module) {
          return false;
        }

        @Override
        public Optional<List<String>> entriesOf(Coordinates library, ReactorModule user) {
          return Optional.empty();
        }

        @Override
        public Optional<String> filtered(ReactorModule module, String property) {
          return Optional.empty();
        }

        @Override
        public Optional<Licences> licencesOf(Coordinates library, ReactorModule user) {
          return Optional.empty();
        }
      };

  private SiblingLists listsIn(String... options) {
    project.module("core").needs("json?").bundles("json");
    project.module("sdk").needs("http?", "core?").bundles("http", "core");
    project.module("app").needs("sdk", "cli").bundles("sdk", "cli").with(options);
    return new SiblingLists(project.build("app"), project.builds(), source, Set.of());
  }

  @Test
  void theModulesOwnFileReplacesIt() {
    SiblingLists lists = listsIn();
    assertThat(lists.areReplaced()).isTrue();
    assertThat(lists.libraries()).map(Entry::of).contains("g:http:1", "g:json:1");
  }

  @Test
  void aTransformerMergesTheTwo() {
    assertThat(listsIn("notices").areReplaced()).isFalse();
  }

  @Test
  void aFileThatIsNoResourceReplacesNothing() {
    place = "LICENSE-binary";
    assertThat(listsIn().areReplaced()).isFalse();
  }
}
