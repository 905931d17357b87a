<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" name="Shade Optional Maven Plugin">
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.1.0</version>
  </skin>
  <body>
    <menu name="Start">
      <item name="Overview" href="index.html"/>
      <item name="Getting started" href="usage.html"/>
    </menu>
    <menu name="Does it leak?">
      <item name="Leaks" href="rule.html"/>
      <item name="The goal reduce" href="reduce.html"/>
      <item name="Fixing leaks" href="fix.html"/>
      <item name="Builds that do not bundle" href="ide.html"/>
    </menu>
    <menu name="Does the jar work?">
      <item name="Reading the jar" href="jar.html"/>
      <item name="Running the tests on it" href="try-jar.html"/>
      <item name="Mending the jar" href="fix-jar.html"/>
      <item name="Publishing a shaded library" href="publishing.html"/>
    </menu>
    <menu name="Is it all listed?">
      <item name="The NOTICE" href="notice.html"/>
    </menu>
    <menu name="In your project">
      <item name="The baseline" href="baseline.html"/>
      <item name="The report" href="report.html"/>
      <item name="Replacing your own checkers" href="migration.html"/>
      <item name="Troubleshooting" href="troubleshooting.html"/>
    </menu>
    <menu name="Reference">
      <item name="Parameters" href="parameters.html"/>
      <item name="Goals" href="plugin-info.html"/>
      <item name="Bundlers and limits" href="bundlers.html"/>
      <item name="JSON formats" href="formats.html"/>
      <item name="Figures" href="performance.html"/>
      <item name="Development" href="development.html"/>
    </menu>
  </body>
</site>
