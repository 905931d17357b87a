package io.github.shadeoptional.fix;

import io.github.shadeoptional.rule.ModuleResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that {@code fix} will do and say, known before anything is written. */
public final class FixPlan {
  /** For the modules that may be edited. */
  public final List<ModuleFix> fixes = new ArrayList<>();

  /** What the other modules would need to keep their jars whole. */
  public final List<ModuleFix> needs = new ArrayList<>();

  /** By module name: a jar that changes, in a module that may not be edited or cannot be helped. */
  public final Map<String, String> harms = new LinkedHashMap<>();

  /** By module name: what leaves its class path, or stays on it in another version or scope. */
  public final Map<String, List<String>> classPathChanges = new LinkedHashMap<>();

  public final List<ModuleResult> unresolved = new ArrayList<>();

  FixPlan() {}
}
