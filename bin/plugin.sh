# shellcheck shell=bash
# Sourced by the other scripts.

home=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Builds the plugin into the local repository, and sets $plugin to its coordinates.
install_plugin() {
  (cd "$home" && mvn --batch-mode --quiet -Dquick install)
  local version
  version=$(sed -n 's/^version=//p' "$home/target/maven-archiver/pom.properties" | tr -d '\r')
  # shellcheck disable=SC2034
  plugin=io.github.shadeoptional:shade-optional-maven-plugin:$version
}
