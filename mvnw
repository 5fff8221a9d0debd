#!/usr/bin/env bash
# Runs Maven 3.9: the installed one if it is that new, else one fetched through the installed Maven,
# so that the user's own mirror and proxy settings apply.
set -euo pipefail
version=3.9.16
home=${XDG_CACHE_HOME:-$HOME/.cache}/gcore/apache-maven-$version

if [ ! -x "$home/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "mvnw: Maven is not installed. Install any Maven 3 (Debian: apt-get install maven) and try again." >&2
    exit 1
  fi
  if [[ $(mvn -B -v 2>/dev/null) == *"Apache Maven 3.9."* ]]; then
    exec mvn "$@"
  fi
  echo "mvnw: fetching Maven $version" >&2
  mkdir -p "$(dirname "$home")"
  scratch=$(mktemp -d "$home.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory="$scratch") >&2
  tar -xzf "$scratch"/*.tar.gz -C "$scratch"
  [ -d "$home" ] || mv "$scratch/apache-maven-$version" "$home"
  rm -rf "$scratch"
fi
exec "$home/bin/mvn" "$@"
