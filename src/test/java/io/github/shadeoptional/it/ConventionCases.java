package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;

import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.Sandbox;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** For each row of the table of conventions, a module of that name whose jar shade breaks. */
final class ConventionCases {
  static final String NETTY_RELOCATION =
      "<relocation><pattern>io.netty</pattern><shadedPattern>shaded.net</shadedPattern></relocation>";
  private static final String MINIMIZED = "<minimizeJar>true</minimizeJar>";
  private static final String RESOURCES = "src/main/resources/";
  private static final String GUICE = "com.google.inject:guice:5.1.0";
  private static final String BOOT = "3.3.5";
  private static final String PREFIX = "org.apache.maven.plugins.shade.resource.";

  final Set<String> ids = new TreeSet<>();
  private final Sandbox project;

  ConventionCases(Sandbox project) {
    this.project = project;
    addClassesByName();
    addLogging();
    addSettings();
    addContainers();
    addSpring();
  }

  /** The program exits with 0 if the condition holds after the statements. */
  private Pom module(String id, String configuration, String statements, String condition) {
    ids.add(id);
    String main =
        "package app; public class Main { public static void main(String[] a) throws Exception { %s System.exit(%s ? 0 : 1); } }"
            .formatted(statements, condition);
    String usual =
        "<createDependencyReducedPom>false</createDependencyReducedPom><filters><filter><artifact>*:*</artifact><excludes><exclude>META-INF/*.SF</exclude><exclude>META-INF/*.DSA</exclude><exclude>**/module-info.class</exclude></excludes></filter></filters>"
            + tag(
                "transformers",
                "<transformer implementation=\"%sServicesResourceTransformer\"/><transformer implementation=\"%<sManifestResourceTransformer\"><mainClass>app.Main</mainClass></transformer>"
                    .formatted(PREFIX));
    return project
        .module(id)
        .shade(usual + configuration)
        .file("src/main/java/app/Main.java", main);
  }

  private void addClassesByName() {
    module(
            "bouncy-castle",
            MINIMIZED,
            "var provider = new org.bouncycastle.jce.provider.BouncyCastleProvider();",
            "provider.getService(\"MessageDigest\", \"WHIRLPOOL\") != null")
        .needsFromCentral("org.bouncycastle:bcprov-jdk18on:1.78.1");
    module(
            "caffeine",
            MINIMIZED,
            "var cache ="
                + " com.github.benmanes.caffeine.cache.Caffeine.newBuilder().maximumSize(9).build();"
                + " cache.put(1, 2);",
            "cache.getIfPresent(1) != null")
        .needsFromCentral("com.github.ben-manes.caffeine:caffeine:3.1.8");
    module(
            "groovy",
            "",
            "Object next ="
                + " groovy.util.Eval.me(\"java.nio.file.Path.of('pom.xml').readLines().size() +"
                + " java.time.Year.of(1).next().value\");",
            "next != null")
        .needsFromCentral(
            "org.apache.groovy:groovy-datetime:4.0.24", "org.apache.groovy:groovy-nio:4.0.24");
    module(
            "jdbc",
            MINIMIZED,
            "var pool = new com.zaxxer.hikari.HikariConfig();"
                + " pool.setDriverClassName(\"org.hsqldb.jdbc.JDBCDriver\");",
            "pool.getDriverClassName() != null")
        .needsFromCentral("com.zaxxer:HikariCP:5.1.0", "org.hsqldb:hsqldb:2.7.3");
    module(
            "netty",
            tag("relocations", NETTY_RELOCATION),
            "io.netty.channel.epoll.Epoll.ensureAvailability();",
            "true")
        .needsFromCentral(
            "io.netty:netty-transport-native-epoll:4.1.115.Final::linux-x86_64",
            "io.netty:netty-transport-native-epoll:4.1.115.Final::linux-aarch_64");
  }

  private void addLogging() {
    module(
            "commons-logging",
            MINIMIZED,
            "var log = org.apache.commons.logging.LogFactory.getLog(\"a\");",
            "log.isErrorEnabled()")
        .needsFromCentral("commons-logging:commons-logging:1.2");
    module(
            "log4j-caller",
            "",
            "var log = org.apache.logging.log4j.LogManager.getLogger();",
            "log.getName().equals(\"app.Main\")")
        .needsFromCentral("org.apache.logging.log4j:log4j-api:2.23.1");
    module(
            "log4j-plugins",
            "",
            "var all = new"
                + " org.apache.logging.log4j.core.config.plugins.util.PluginManager(\"Core\");"
                + " all.collectPlugins();",
            "all.getPluginType(\"Console\") != null && all.getPluginType(\"JsonTemplateLayout\") !="
                + " null")
        .needsFromCentral(
            "org.apache.logging.log4j:log4j-core:2.23.1",
            "org.apache.logging.log4j:log4j-layout-template-json:2.23.1");
    module(
            "logback",
            MINIMIZED,
            "var root = (ch.qos.logback.classic.Logger)"
                + " org.slf4j.LoggerFactory.getLogger(\"ROOT\");",
            "root.iteratorForAppenders().hasNext()")
        .needsFromCentral("ch.qos.logback:logback-classic:1.5.6");
  }

  private void addSettings() {
    String microprofile = "META-INF/microprofile-config.properties";
    project
        .repository
        .pom("settings", "")
        .jar("settings", Map.of(microprofile, "theirs=1\n", "reference.conf", "theirs=1\n"));
    module(
            "microprofile",
            "",
            "var config = org.eclipse.microprofile.config.ConfigProvider.getConfig();",
            "config.getValue(\"ours\", int.class) + config.getValue(\"theirs\", int.class) == 2")
        .needs("settings")
        .needsFromCentral("io.smallrye.config:smallrye-config-core:3.9.1")
        .file(RESOURCES + microprofile, "ours=1\n");
    module(
            "typesafe-config",
            "",
            "var config = com.typesafe.config.ConfigFactory.load();",
            "config.hasPath(\"ours\") && config.hasPath(\"theirs\")")
        .needs("settings")
        .needsFromCentral("com.typesafe:config:1.4.3")
        .file(RESOURCES + "reference.conf", "ours=1\n");
    String openWebBeans = "META-INF/openwebbeans/openwebbeans.properties";
    module(
            "openwebbeans",
            "",
            "var all = org.apache.webbeans.config.PropertyLoader.getProperties(\""
                + openWebBeans
                + "\");",
            "all.containsKey(\"ours\") &&"
                + " all.containsKey(\"org.apache.webbeans.spi.ScannerService\")")
        .needsFromCentral("org.apache.openwebbeans:openwebbeans-impl:4.0.2")
        .file(RESOURCES + openWebBeans, "configuration.ordinal=100\nours=1\n");
  }

  private void addContainers() {
    module(
            "cxf",
            "",
            "var bus = org.apache.cxf.BusFactory.newInstance().createBus();",
            "bus.getExtension(org.apache.cxf.phase.PhaseManager.class) != null &&"
                + " bus.getExtension(Main.class) != null")
        .needsFromCentral("org.apache.cxf:cxf-core:4.0.5")
        .file(RESOURCES + "META-INF/cxf/bus-extensions.txt", "app.Main::true\n");
    module(
            "plexus",
            "",
            "var container = new org.codehaus.plexus.DefaultPlexusContainer();",
            "container.hasComponent(\"app.Main\") &&"
                + " container.hasComponent(\"org.sonatype.plexus.components.cipher.PlexusCipher\")")
        .needsFromCentral(
            "org.eclipse.sisu:org.eclipse.sisu.plexus:0.9.0.M3",
            GUICE,
            "org.sonatype.plexus:plexus-cipher:1.4")
        .file(
            RESOURCES + "META-INF/plexus/components.xml",
            "<component-set><components><component><role>app.Main</role><implementation>app.Main</implementation></component></components></component-set>");
    String index = "META-INF/sisu/javax.inject.Named";
    module(
            "sisu",
            "",
            "var space = new org.eclipse.sisu.space.URLClassSpace(Main.class.getClassLoader()); var"
                + " found = new org.eclipse.sisu.space.IndexedClassFinder(\""
                + index
                + "\", true).findClasses(space);",
            "java.util.Collections.list(found).size() == 2")
        .needsFromCentral(
            "org.eclipse.sisu:org.eclipse.sisu.inject:0.9.0.M3",
            GUICE,
            "org.codehaus.plexus:plexus-cipher:2.0")
        .file(RESOURCES + index, "app.Main\n");
  }

  private void addSpring() {
    module(
            "spring-factories",
            "",
            "var names ="
                + " org.springframework.core.io.support.SpringFactoriesLoader.loadFactoryNames(org.springframework.context.ApplicationListener.class,"
                + " null);",
            "names.contains(\"app.Main\") && names.size() > 1")
        .needsFromCentral("org.springframework.boot:spring-boot:" + BOOT)
        .file(
            RESOURCES + "META-INF/spring.factories",
            "org.springframework.context.ApplicationListener=app.Main\n");
    module(
            "spring-imports",
            "",
            "new org.springframework.boot.SpringApplication(Main.class); var found ="
                + " org.springframework.boot.context.annotation.ImportCandidates.load(org.springframework.boot.autoconfigure.AutoConfiguration.class,"
                + " null);",
            "found.getCandidates().size() > 1")
        .needsFromCentral("org.springframework.boot:spring-boot-autoconfigure:" + BOOT)
        .file(
            RESOURCES
                + "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports",
            "app.Main\n");
    module(
            "spring-namespaces",
            "",
            "var context = new"
                + " org.springframework.context.support.ClassPathXmlApplicationContext(); var"
                + " handlers = new"
                + " org.springframework.beans.factory.xml.DefaultNamespaceHandlerResolver(); String"
                + " base = \"http://www.springframework.org/schema/\";",
            "handlers.resolve(base + \"context\") != null && handlers.resolve(base + \"util\") !="
                + " null")
        .needsFromCentral("org.springframework:spring-context:6.1.14");
  }

  /** The one row that says of a jar that it cannot be judged. */
  void addRepackaged(String id) {
    module(id, "", "", "org.apache.commons.logging.LogFactory.getLog(\"a\") != null")
        .needsFromCentral("commons-logging:commons-logging:1.2")
        .plugin(
            Pom.plugin(
                "org.springframework.boot:spring-boot-maven-plugin:" + BOOT,
                tag("executions", Pom.execution("boot", "repackage", "", ""))));
  }
}
