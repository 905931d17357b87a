package io.github.shadeoptional.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.leak.advice.Edit;
import io.github.shadeoptional.leak.fix.spelling.PomEditor;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.testing.PlainWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files may be replaced, and what stays of them when they are. */
class EditedFileTest {
  private static final String POM =
      "<project><dependencies><dependency><artifactId>a</artifactId>%s</dependency></dependencies></project>";

  @TempDir Path directory;

  private Path write(String name) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), POM.formatted(""));
  }

  private EditedFile open(Path file, Instant readByMaven) {
    Location location = new Location(file.getFileName().toString(), file, 1, 36);
    EditedFile pom =
        new EditedFile(
            location,
            directory.resolve("project"),
            directory.resolve("project/target"),
            readByMaven);
    Declaration declaration = PlainWorld.declaration("a", Declaration.Origin.OWN, location);
    pom.edit(text -> PomEditor.apply(text, "pom.xml", List.of(Edit.flag(declaration)), "true"));
    return pom;
  }

  private EditedFile open(Path file) {
    return open(file, Instant.now());
  }

  @Test
  void keepsLinksAndPermissions() throws IOException {
    Path real =
        Files.setPosixFilePermissions(
            write("project/real.xml"), PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(real.resolveSibling("pom.xml"), real.getFileName());

    EditedFile.writeAll(List.of(open(link)));

    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent(POM.formatted("<optional>true</optional>"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-----");
    assertThat(real.getParent().toFile().list()).containsExactlyInAnyOrder("pom.xml", "real.xml");
  }

  @Test
  void writesNothingIfOneFileHasChangedMeanwhile() throws IOException {
    Path first = write("project/first.xml");
    Path second = write("project/second.xml");
    List<EditedFile> planned = List.of(open(first), open(second));
    Files.writeString(second, "<project/>");

    assertThatThrownBy(() -> EditedFile.writeAll(planned))
        .hasMessageContaining("second.xml has changed");
    assertThat(first).hasContent(POM.formatted(""));
    assertThat(second).hasContent("<project/>");
    assertThat(first.getParent().toFile().list()).hasSize(2);
  }

  @Test
  void refusesFilesThatAreNotOursToWrite() throws IOException {
    Path readOnly =
        Files.setPosixFilePermissions(
            write("project/pom.xml"), PosixFilePermissions.fromString("r--r--r--"));
    Path escaping =
        Files.createSymbolicLink(directory.resolve("project/link.xml"), write("elsewhere/pom.xml"));

    assertThatThrownBy(() -> open(readOnly)).hasMessage("pom.xml is read-only.");
    assertThatThrownBy(() -> open(escaping)).hasMessage("link.xml lies outside the project.");
    assertThatThrownBy(() -> open(write("project/dependency-reduced-pom.xml")))
        .hasMessageEndingWith("is a generated file.");
    assertThatThrownBy(() -> open(write("project/target/pom.xml")))
        .hasMessageEndingWith("is a generated file.");
    assertThatThrownBy(() -> open(write("project/late.xml"), Instant.now().minusSeconds(60)))
        .hasMessage("late.xml has changed since Maven read it.");
  }

  @Test
  void whatAKilledRunHasLeftIsRemoved() throws IOException {
    Path pom = Files.writeString(directory.resolve("pom.xml"), "");
    Path leftover = Files.writeString(directory.resolve(".shade-optional123.tmp"), "");
    EditedFile.removeLeftovers(pom);
    assertThat(leftover).doesNotExist();
    assertThat(pom).exists();
  }

  @Test
  void aNameThatIsNotPlainIsQuotedAsGitDoes() {
    assertThat(
            new String(
                UnifiedDiff.of(
                    "my caf\u00e9/pom.xml", false, "a\n".getBytes(UTF_8), "b\n".getBytes(UTF_8)),
                UTF_8))
        .startsWith("--- \"a/my caf\\303\\251/pom.xml\"\n");
  }
}
