package io.github.shadeoptional.report;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.InspectedJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What check-jar and check-notice have to say about what the modules ship. */
public final class Shipment {
  public final Map<ReactorModule, List<InspectedJar>> jars = new LinkedHashMap<>();

  /** The findings of check-jar that are about no jar that it has judged. */
  public final Map<ReactorModule, List<Finding>> besideJars = new LinkedHashMap<>();

  /** For each module whose list was judged. */
  public final Map<ReactorModule, List<Finding>> ofNotices = new LinkedHashMap<>();

  /** The modules that bundle, and have no verdict on their jars or on their list. */
  public final List<ReactorModule> jarsNotJudged = new ArrayList<>();

  public final List<ReactorModule> noticesNotJudged = new ArrayList<>();

  /** Those that fail the report under failOnFault. */
  public final List<Finding> objections = new ArrayList<>();

  /** What the POM of each library in a jar declares. */
  public final Map<Coordinates, String> licences = new HashMap<>();

  /** For each module whose list was judged, whether it has each library that has to be there. */
  public final Map<ReactorModule, Map<Coordinates, Boolean>> listed = new HashMap<>();

  /** Two executions may have judged one jar, each by rules of its own. */
  public void addJars(ReactorModule module, List<InspectedJar> results) {
    List<InspectedJar> merged = new ArrayList<>();
    for (List<InspectedJar> same : Lists.group(results, InspectedJar::file).values()) {
      List<Finding> distinct =
          Lists.map(
              Lists.group(
                      Lists.flatMap(same, InspectedJar::findings), each -> each.id() + each.names())
                  .values(),
              alike -> alike.get(0));
      merged.add(same.get(0).with(Lists.sorted(distinct, Finding.ERRORS_FIRST)));
    }
    jars.put(module, merged);
  }

  public List<InspectedJar> allJars() {
    return Lists.flatMap(jars.values(), each -> each);
  }

  public List<Finding> ofAllJars() {
    return Lists.concat(
        Lists.flatMap(allJars(), InspectedJar::findings),
        Lists.flatMap(besideJars.values(), each -> each));
  }

  public List<Finding> ofAllNotices() {
    return Lists.flatMap(ofNotices.values(), each -> each);
  }
}
