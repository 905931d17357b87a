package io.github.shadeoptional.jar;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.FindingKind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the members of the module's own public API that have a relocated type. */
final class RelocatedApi {

  private RelocatedApi() {}

  static void addTo(Faults faults, OpenJar jar, UsersOfJar users) {
    if (!jar.origins.renamesAny()) {
      return;
    }
    Map<String, List<RelocatedTypes.Use>> byClass = new TreeMap<>();
    for (String name :
        Lists.filter(
            jar.content.classes(),
            each ->
                jar.origins.isOwn(each) && jar.oldNameOf(each).equals(each) && users.isApi(each))) {
      byClass.put(name, RelocatedTypes.inApiOf(name, jar));
    }
    byClass.values().removeIf(List::isEmpty);
    byClass.forEach(
        (name, uses) -> {
          Cause cause =
              Cause.choice(
                      FindingKind.RELOCATED_API,
                      "",
                      jar.relocationOf(uses.get(0).oldType)
                          .map(each -> each.getValue().location)
                          .orElse(jar.locationOf(null)),
                      "the module's public API has relocated types, which callers have to import"
                          + " from the shaded package",
                      "keep those types out of public members, or neither bundle nor relocate their"
                          + " library")
                  .listingExamples();
          for (RelocatedTypes.Use use : uses) {
            faults.add(
                cause,
                new Fault(
                    name + ".class",
                    requireNonNull(jar.origins.of(name)).entry,
                    use.sentence,
                    Facts.OF_UNSEEN_USERS));
          }
        });
  }
}
