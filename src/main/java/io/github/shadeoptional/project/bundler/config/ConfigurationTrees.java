package io.github.shadeoptional.project.bundler.config;

import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.Element;
import java.util.Comparator;
import java.util.Objects;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Converts between Maven's configuration and ours, so that Maven's own code can merge both. */
public final class ConfigurationTrees {
  private ConfigurationTrees() {}

  /** Neither argument is changed. */
  public static Element merge(Element overriding, Element inherited) {
    return of(Xpp3Dom.mergeXpp3Dom(forMaven(overriding), forMaven(inherited)));
  }

  public static Element of(Xpp3Dom dom) {
    Element element =
        Element.of(dom.getName(), Lists.map(asList(dom.getChildren()), ConfigurationTrees::of));
    element.text = Objects.toString(dom.getValue(), "").trim();
    for (String attribute :
        Lists.sorted(asList(dom.getAttributeNames()), Comparator.naturalOrder())) {
      element.with(attribute, dom.getAttribute(attribute));
    }
    return element;
  }

  public static Xpp3Dom forMaven(Element element) {
    Xpp3Dom dom = new Xpp3Dom(element.name);
    if (!element.text.isEmpty()) {
      dom.setValue(element.text);
    }
    element.attributes.forEach(dom::setAttribute);
    element.children.forEach(child -> dom.addChild(forMaven(child)));
    return dom;
  }
}
