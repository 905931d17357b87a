package io.github.shadeoptional.jar.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.edit.EditedFile;
import io.github.shadeoptional.finding.BundlerEdit;
import io.github.shadeoptional.finding.Element;
import io.github.shadeoptional.project.bundler.config.ConfigurationTrees;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.testing.Dep;
import io.github.shadeoptional.testing.PlainWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** A parent and its modules as texts. Maven's model builder says what they come to. */
final class WrittenReactor {
  private final Path folder;
  final List<ShadeUser> users = new ArrayList<>();
  private final Map<String, List<BundlerEdit>> wishes = new TreeMap<>();
  boolean isParentEditable = true;
  boolean areModulesEditable = true;

  WrittenReactor(Path folder) {
    this.folder = folder;
  }

  static String shade(String body) {
    return "<plugin><artifactId>maven-shade-plugin</artifactId>" + body + "</plugin>";
  }

  static String build(String plugins) {
    return "<build><plugins>" + plugins + "</plugins></build>";
  }

  static String execution(String id, String configuration) {
    return "<execution><id>"
        + id
        + "</id>"
        + Dep.tag("configuration", configuration)
        + "</execution>";
  }

  void parent(String body) throws IOException {
    Files.writeString(
        folder.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>root</artifactId><version>1</version><packaging>pom</packaging>"
            + body
            + "</project>");
  }

  void module(String name, String body, BundlerEdit... edits) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(name)).resolve("pom.xml"),
        "<project>\n"
            + "  <modelVersion>4.0.0</modelVersion><parent><groupId>g</groupId><artifactId>root</artifactId><version>1</version></parent><artifactId>"
            + name
            + "</artifactId>"
            + body
            + "</project>");
    users.add(new User(name));
    wishes.put(name, List.of(edits));
  }

  /** Gives the names of the POMs that are edited, or "refused". */
  List<String> mend() throws IOException {
    JarMender mender =
        new JarMender(users, user -> wishes.get(user.module().name()), ConfigurationTrees::merge);
    for (ShadeUser user : users) {
      List<BundlerEdit> edits = wishes.get(user.module().name());
      if (!edits.isEmpty() && !mender.mend(user, edits)) {
        assertThat(mender.edited).isEmpty();
        return List.of("refused");
      }
    }
    for (Map.Entry<Location, byte[]> pom : mender.edited.entrySet()) {
      Files.write(pom.getKey().source, pom.getValue());
    }
    return Lists.map(mender.edited.keySet(), pom -> pom.file);
  }

  String text(String module) throws IOException {
    return Files.readString(folder.resolve(module + "/pom.xml"));
  }

  Model effective(String module) {
    try {
      return new DefaultModelBuilderFactory()
          .newInstance()
          .build(
              new DefaultModelBuildingRequest()
                  .setPomFile(folder.resolve(module + "/pom.xml").toFile())
                  .setActiveProfileIds(List.of("on"))
                  .setProcessPlugins(true)
                  .setValidationLevel(0))
          .getEffectiveModel();
    } catch (ModelBuildingException e) {
      throw new AssertionError(e);
    }
  }

  Element configuration(String module, String execution) {
    Plugin shade =
        effective(module)
            .getBuild()
            .getPluginsAsMap()
            .get("org.apache.maven.plugins:maven-shade-plugin");
    Object found = shade.getExecutionsAsMap().get(execution).getConfiguration();
    return found == null ? Element.of("configuration") : ConfigurationTrees.of((Xpp3Dom) found);
  }

  /** On one line, without the attributes that only tell Maven how to merge. */
  String merged(String module, String execution) {
    return configuration(module, execution)
        .toString()
        .replaceAll(" combine\\.\\w+=\"\\w+\"|</?configuration/?>", "")
        .replace(BundlerEdit.TRANSFORMERS, "");
  }

  private final class User implements ShadeUser {
    private final String name;

    User(String name) {
      this.name = name;
    }

    @Override
    public ReactorModule module() {
      return PlainWorld.module(name, List.of());
    }

    @Override
    public List<ShadeUser.Pom> poms() {
      return List.of(pom(name + "/pom.xml", areModulesEditable), pom("pom.xml", isParentEditable));
    }

    private ShadeUser.Pom pom(String file, boolean isEditable) {
      Location location = new Location(file, folder.resolve(file), 1, 1);
      return ShadeUser.Pom.of(location, Set.of("on"), isEditable, () -> EditedFile.read(location));
    }

    @Override
    public Element configurationOf(String execution) {
      return configuration(name, execution);
    }

    @Override
    public String evaluate(String text) {
      return text.replace("${left.out}", "a/**");
    }
  }
}
