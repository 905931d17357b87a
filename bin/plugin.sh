# shellcheck shell=bash
# Sourced by the other scripts.

home=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Some builds of Maven reset the terminal's colours even in batch mode.
without_escapes() {
  sed $'s/\033\\[[0-9;]*m//g'
}

# Builds the plugin into the local repository, and sets $plugin to its coordinates.
install_plugin() {
  (cd "$home" && mvn --batch-mode --quiet -Dquick install 2>&1 | without_escapes)
  local version
  version=$(sed -n 's/^version=//p' "$home/target/maven-archiver/pom.properties" | tr -d '\r')
  # shellcheck disable=SC2034
  plugin=io.github.shadeoptional:shade-optional-maven-plugin:$version
}
