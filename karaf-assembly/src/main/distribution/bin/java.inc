# shellcheck shell=sh
# Read by the scripts beside it, which set $program: finds Java 17 as $java, and sets the locale.

fail() {
  printf '%s: %s\n' "${program:?}" "$1" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "needs Java 17, and there is no $java: install it, or set JAVA_HOME"
version=$("$java" -version 2>&1 | sed -n 's/^[a-z]* version "\([^"]*\)".*/\1/p')
case $version in
  17 | 17[.-]*) ;;
  *) fail "needs Java 17, but $java is ${version:-of no known version}: set JAVA_HOME to a Java 17" ;;
esac

# Java 17 decodes arguments and file names by the locale, whatever file.encoding says.
if [ "$(locale charmap 2>&1)" != UTF-8 ]; then
  export LC_ALL=C.UTF-8
fi
