<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" name="Shade Optional Maven Plugin">
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.1.0</version>
  </skin>
  <body>
    <menu name="Manual">
      <item name="Overview" href="index.html"/>
      <item name="Usage" href="usage.html"/>
      <item name="The baseline" href="baseline.html"/>
      <item name="The rule" href="rule.html"/>
      <item name="Fixing leaks" href="fix.html"/>
      <item name="The goal reduce" href="reduce.html"/>
      <item name="Checking the jar" href="jar.html"/>
      <item name="Mending the jar" href="fix-jar.html"/>
      <item name="Checking the NOTICE" href="notice.html"/>
      <item name="Replacing your own checkers" href="migration.html"/>
      <item name="The report" href="report.html"/>
      <item name="Builds that do not bundle" href="ide.html"/>
      <item name="Troubleshooting" href="troubleshooting.html"/>
    </menu>
    <menu name="Reference">
      <item name="Goals and parameters" href="plugin-info.html"/>
      <item name="Bundlers and limits" href="bundlers.html"/>
      <item name="JSON formats" href="formats.html"/>
      <item name="Performance and real projects" href="performance.html"/>
      <item name="Development" href="development.html"/>
    </menu>
  </body>
</site>
