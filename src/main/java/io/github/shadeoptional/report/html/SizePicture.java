package io.github.shadeoptional.report.html;

import static java.lang.String.format;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.jar.Part;
import java.util.List;
import java.util.Locale;

/** A bar for each of a jar's largest libraries, which also shows how much of it nothing reaches. */
final class SizePicture {
  private static final int MOST_BARS = 12;

  private SizePicture() {}

  static String nameOf(Part part, boolean withGroup) {
    return part.library()
        .map(each -> withGroup ? each.key().toString() : each.key().artifactId)
        .orElse("the module and its build");
  }

  /** The parts come largest first. */
  static void draw(List<Part> parts, Html html) {
    long total = parts.stream().mapToLong(Part::bytes).sum();
    long unreached = parts.stream().mapToLong(Part::unreachedBytes).sum();
    html.element(
        "p",
        () -> {
          html.text(
              format(
                  "Of its %s, %s are classes that neither code nor a known convention refers to"
                      + " from where the jar starts. Reflection may still load them.  ",
                  Words.size(total), Words.size(unreached)));
          html.element("span", "referred to, or no class", "class", "key used");
          html.element("span", "not referred to", "class", "key unused");
        },
        "class",
        "note");
    List<Part> shown = parts.subList(0, parts.size() > MOST_BARS + 1 ? MOST_BARS : parts.size());
    List<Part> rest = parts.subList(shown.size(), parts.size());
    long ofRest = rest.stream().mapToLong(Part::bytes).sum();
    long longest = Math.max(1, Math.max(parts.get(0).bytes(), ofRest));
    html.element(
        "div",
        () -> {
          shown.forEach(
              part ->
                  drawBar(nameOf(part, false), part.bytes(), part.unreachedBytes(), longest, html));
          if (!rest.isEmpty()) {
            drawBar(
                rest.size() + " others",
                ofRest,
                rest.stream().mapToLong(Part::unreachedBytes).sum(),
                longest,
                html);
          }
        },
        "class",
        "bars");
  }

  private static void drawBar(String name, long bytes, long unreached, long longest, Html html) {
    html.element("span", name);
    html.element(
        "svg",
        () -> {
          html.element(
              "rect", "", "class", "unused", "width", percent(bytes, longest), "height", "100%");
          html.element(
              "rect",
              "",
              "class",
              "used",
              "width",
              percent(bytes - unreached, longest),
              "height",
              "100%");
        },
        "role",
        "img",
        "aria-label",
        format("%s, of which %s are not referred to", Words.size(bytes), Words.size(unreached)));
    html.element("span", Words.size(bytes), "class", "number");
  }

  private static String percent(long part, long whole) {
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * part / whole);
  }
}
