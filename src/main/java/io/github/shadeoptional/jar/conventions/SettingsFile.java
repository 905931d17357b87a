package io.github.shadeoptional.jar.conventions;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Reads the keys of a file of settings. One that its own library could not read has none. */
public final class SettingsFile {
  private SettingsFile() {}

  /** {@code format} is hocon or properties. */
  public static Map<String, String> read(String format, String text) {
    Map<String, String> settings = new TreeMap<>();
    try {
      if (format.equals("hocon")) {
        add(
            "",
            ConfigFactory.parseString(
                    text, ConfigParseOptions.defaults().setIncluder(new NoIncludes()))
                .root(),
            settings);
      } else {
        Properties properties = new Properties();
        properties.load(new StringReader(text));
        properties
            .stringPropertyNames()
            .forEach(key -> settings.put(key, properties.getProperty(key)));
      }
      return settings;
    } catch (IOException | IllegalArgumentException | ConfigException unreadable) {
      return settings;
    }
  }

  private static void add(String path, ConfigValue value, Map<String, String> settings) {
    try {
      if (value.valueType() == ConfigValueType.OBJECT) {
        ((ConfigObject) value)
            .forEach((key, inner) -> add(path.isEmpty() ? key : path + '.' + key, inner, settings));
      } else {
        settings.put(path, String.valueOf(value.unwrapped()));
      }
    } catch (ConfigException.NotResolved builtOnOthers) {
      // A value such as that of += depends on all copies, and no single one decides it.
    }
  }

  /** An include may name any file or address, and none is to be opened. */
  private static final class NoIncludes
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String what) {
      return ConfigFactory.empty().root();
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File what) {
      return include(context, "");
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
      return include(context, "");
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String what) {
      return include(context, "");
    }
  }
}
