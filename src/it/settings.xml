<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes plugins from the developer's own local repository before downloading them. -->
<settings>
  <profiles>
    <profile>
      <id>outer</id>
      <pluginRepositories>
        <pluginRepository>
          <id>outer</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>outer</activeProfile>
  </activeProfiles>
</settings>
