<?xml version="1.0" encoding="UTF-8"?>
<!-- Eclipse builds one module at a time and bundles none, so it has no use for these goals. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>check</goal>
          <goal>check-jar</goal>
          <goal>check-notice</goal>
          <goal>check-shade-optional</goal>
          <goal>fix</goal>
          <goal>fix-jar</goal>
          <goal>fix-notice</goal>
          <goal>reduce</goal>
          <goal>report</goal>
          <goal>try-jar</goal>
          <goal>unhide</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
