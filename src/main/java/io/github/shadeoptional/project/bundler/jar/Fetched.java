package io.github.shadeoptional.project.bundler.jar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What maven-dependency-plugin fetches besides classes. Lazy, since no verdict depends on it. */
public final class Fetched {
  /** What it unpacks anywhere in the folder from which the jar is made. */
  public final List<Supplier<Selection>> unpacked = new ArrayList<>();

  /** What its goal copy fetches. */
  public final List<Supplier<Selection>> copied = new ArrayList<>();
}
