package io.github.shadeoptional.linker.classes;

import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.ModuleNode;

/** What a module-info.class says. A damaged one has an empty name. */
public final class ModuleDescriptor {
  public final String name;

  /** The packages that it exports to all modules. */
  public final List<String> exports = new ArrayList<>();

  /** From each service to its providers. */
  public final Map<String, List<String>> provides = new HashMap<>();

  public ModuleDescriptor(byte[] bytes) {
    ModuleNode module = Bytecode.tree(bytes).map(tree -> tree.module).orElse(null);
    name = module == null ? "" : module.name;
    if (module != null && module.exports != null) {
      Lists.filter(module.exports, each -> each.modules == null || each.modules.isEmpty())
          .forEach(each -> exports.add(each.packaze));
    }
    if (module != null && module.provides != null) {
      module.provides.forEach(each -> provides.put(each.service, each.providers));
    }
  }
}
