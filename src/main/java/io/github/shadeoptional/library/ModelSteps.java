package io.github.shadeoptional.library;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonMap;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.maven.model.Activation;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.model.building.ModelProblemCollector;
import org.apache.maven.model.composition.DependencyManagementImporter;
import org.apache.maven.model.inheritance.InheritanceAssembler;
import org.apache.maven.model.interpolation.ModelInterpolator;
import org.apache.maven.model.io.ModelReader;
import org.apache.maven.model.management.DependencyManagementInjector;
import org.apache.maven.model.normalization.ModelNormalizer;
import org.apache.maven.model.profile.DefaultProfileActivationContext;
import org.apache.maven.model.profile.ProfileInjector;
import org.apache.maven.model.profile.ProfileSelector;
import org.apache.maven.model.validation.ModelValidator;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.eclipse.aether.RepositorySystemSession;
import org.jspecify.annotations.Nullable;

/** The steps of Maven's model builder, each done by the running Maven's own component. */
final class ModelSteps {
  private static final ModelProblemCollector GIVE_UP_ON_ERROR =
      problem ->
          UnusualPomException.unless(
              problem.getSeverity() == ModelProblem.Severity.WARNING, "Maven has found an error");

  private final ModelReader reader;
  private final ModelValidator validator;
  private final ModelNormalizer normalizer;
  private final ProfileSelector profileSelector;
  private final ProfileInjector profileInjector;
  private final InheritanceAssembler inheritance;
  private final ModelInterpolator interpolator;
  private final DependencyManagementImporter importer;
  private final DependencyManagementInjector managementInjector;
  private final ModelBuildingRequest request;
  private final Map<String, String> buildProperties;
  private final Set<String> onCommandLine;

  ModelSteps(PlexusContainer maven, RepositorySystemSession session)
      throws ComponentLookupException {
    reader = maven.lookup(ModelReader.class);
    validator = maven.lookup(ModelValidator.class);
    normalizer = maven.lookup(ModelNormalizer.class);
    profileSelector = maven.lookup(ProfileSelector.class);
    profileInjector = maven.lookup(ProfileInjector.class);
    inheritance = maven.lookup(InheritanceAssembler.class);
    interpolator = maven.lookup(ModelInterpolator.class);
    importer = maven.lookup(DependencyManagementImporter.class);
    managementInjector = maven.lookup(DependencyManagementInjector.class);
    onCommandLine = session.getUserProperties().keySet();
    buildProperties = new HashMap<>(session.getSystemProperties());
    buildProperties.putAll(session.getUserProperties());
    Properties merged = new Properties();
    merged.putAll(buildProperties);
    request =
        new DefaultModelBuildingRequest()
            .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL)
            .setSystemProperties(merged);
  }

  /** One file with its active profiles, less the lists that have no bearing on dependencies. */
  Model read(File pom) {
    Model model;
    try (InputStream in = Files.newInputStream(pom.toPath())) {
      model = reader.read(in, singletonMap(ModelReader.IS_STRICT, false));
    } catch (IOException e) {
      throw new UnusualPomException("it cannot be read");
    }
    validator.validateRawModel(model, request, GIVE_UP_ON_ERROR);
    slim(model.getBuild());
    normalizer.mergeDuplicates(model, request, GIVE_UP_ON_ERROR);
    for (Profile active : activeProfiles(model)) {
      slim(active.getBuild());
      profileInjector.injectProfile(model, active, request, GIVE_UP_ON_ERROR);
    }
    model.setProfiles(null);
    model.setReporting(null);
    model.setModules(null);
    model.setDevelopers(null);
    model.setContributors(null);
    model.setMailingLists(null);
    return model;
  }

  private static void slim(@Nullable BuildBase build) {
    if (build != null) {
      build.setPlugins(null);
      build.setPluginManagement(null);
      build.setResources(null);
      build.setTestResources(null);
    }
  }

  private List<Profile> activeProfiles(Model model) {
    if (model.getProfiles().isEmpty()) {
      return emptyList();
    }
    for (Profile profile : model.getProfiles()) {
      UnusualPomException.unless(
          profile.getActivation() == null || isPlain(profile.getActivation()),
          "its activation depends on the Maven version");
    }
    DefaultProfileActivationContext context =
        new DefaultProfileActivationContext()
            .setSystemProperties(buildProperties)
            .setProjectProperties(model.getProperties());
    return profileSelector.getActiveProfiles(model.getProfiles(), context, GIVE_UP_ON_ERROR);
  }

  /** Maven 3.9 has added expressions and the packaging, which is the child's even in a parent. */
  private static boolean isPlain(Activation activation) {
    StringBuilder texts = new StringBuilder().append(activation.getJdk());
    if (activation.getProperty() != null) {
      texts.append(activation.getProperty().getName()).append(activation.getProperty().getValue());
    }
    if (activation.getOs() != null) {
      texts
          .append(activation.getOs().getName())
          .append(activation.getOs().getFamily())
          .append(activation.getOs().getArch())
          .append(activation.getOs().getVersion());
    }
    return texts.indexOf("${") < 0 && texts.indexOf("packaging") < 0;
  }

  void inherit(Model child, Model parent) {
    inheritance.assembleModelInheritance(child, parent, request, GIVE_UP_ON_ERROR);
  }

  Model interpolate(Model model, Map<Object, Object> inheritedProperties) {
    model.setProperties(
        new InheritedProperties(model.getProperties(), inheritedProperties, onCommandLine));
    return interpolator.interpolateModel(model, null, request, GIVE_UP_ON_ERROR);
  }

  void manageAndValidate(Model model, List<DependencyManagement> imports) {
    importer.importManagement(model, imports, request, GIVE_UP_ON_ERROR);
    managementInjector.injectManagement(model, request, GIVE_UP_ON_ERROR);
    normalizer.injectDefaultValues(model, request, GIVE_UP_ON_ERROR);
    validator.validateEffectiveModel(model, request, GIVE_UP_ON_ERROR);
  }
}
