package io.github.shadeoptional.run;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.jar.TriedJar;
import io.github.shadeoptional.project.graph.Tree;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What check-jar and check-notice have to say about what the modules ship. */
public final class Shipment {
  public final Map<ReactorModule, List<InspectedJar>> jars = new LinkedHashMap<>();

  /** The findings of check-jar that are about no jar that it has judged. */
  public final Map<ReactorModule, List<Finding>> besideJars = new LinkedHashMap<>();

  /** What the tests have shown on each jar, or why they were not run. */
  public final Map<ReactorModule, List<TriedJar>> trials = new LinkedHashMap<>();

  /** For each module whose list was judged. */
  public final Map<ReactorModule, List<Finding>> ofNotices = new LinkedHashMap<>();

  /** The entries that no POM explains, where they are no fault. Only the JSON has them. */
  public final Map<ReactorModule, List<Finding>> remarksOnNotices = new LinkedHashMap<>();

  /** The modules that bundle and have no verdict on their jars, each with the reason. */
  public final Map<ReactorModule, String> jarsNotJudged = new LinkedHashMap<>();

  public final Set<ReactorModule> noticesNotJudged = new LinkedHashSet<>();

  /** For each module whose jars were judged, the paths that bring its libraries. */
  public final Map<ReactorModule, Tree> trees = new HashMap<>();

  /** What the POM of each library in a jar declares. */
  public final Map<Coordinates, String> licences = new HashMap<>();

  /** For each module whose list was judged, whether it has each library that has to be there. */
  public final Map<ReactorModule, Map<Coordinates, Boolean>> listed = new HashMap<>();

  /** Two executions may have judged one jar, each by rules of its own. */
  public void addJars(ReactorModule module, List<InspectedJar> results, List<Finding> others) {
    List<InspectedJar> merged = new ArrayList<>();
    for (List<InspectedJar> same :
        Lists.group(
                Lists.concat(jars.getOrDefault(module, emptyList()), results), InspectedJar::file)
            .values()) {
      merged.add(same.get(0).with(distinct(Lists.flatMap(same, InspectedJar::findings))));
    }
    if (!merged.isEmpty()) {
      jars.put(module, merged);
    }
    add(besideJars, module, others);
  }

  public void addNotice(ReactorModule module, List<Finding> findings, List<Finding> remarks) {
    add(ofNotices, module, findings);
    add(remarksOnNotices, module, remarks);
  }

  private static void add(
      Map<ReactorModule, List<Finding>> byModule, ReactorModule module, List<Finding> more) {
    byModule.put(module, distinct(Lists.concat(byModule.getOrDefault(module, emptyList()), more)));
  }

  private static List<Finding> distinct(List<Finding> findings) {
    Collection<List<Finding>> alike =
        Lists.group(findings, each -> each.id() + each.names() + each.location()).values();
    return Lists.sorted(Lists.map(alike, same -> same.get(0)), Finding.ERRORS_FIRST);
  }

  public List<InspectedJar> allJars() {
    return Lists.flatMap(jars.values(), each -> each);
  }

  public List<Finding> ofAllJars() {
    List<Finding> all = Lists.flatMap(allJars(), InspectedJar::findings);
    besideJars.values().forEach(all::addAll);
    allTrials().forEach(trial -> all.addAll(trial.findings()));
    return all;
  }

  public List<TriedJar> allTrials() {
    return Lists.flatMap(trials.values(), each -> each);
  }

  public List<Finding> ofAllNotices() {
    return Lists.flatMap(ofNotices.values(), each -> each);
  }
}
