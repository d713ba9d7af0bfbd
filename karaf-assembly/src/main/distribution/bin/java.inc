# shellcheck shell=sh
# Read by the scripts beside it, which set $program and $home: completes the environment, finds
# Java 17 as $java, and sets the locale.

fail() {
  printf '%s: %s\n' "${program:?}" "$1" >&2
  exit 1
}

# The file is not run as a script, which would take the & in a database URL for its own.
if [ -r "${home:?}/environment" ]; then
  real=$(readlink -f "$home/environment")
  number=0
  while read -r line || [ -n "$line" ]; do
    number=$((number + 1))
    name=${line%%=*}
    value=${line#*=}
    case $name in
      \#*) continue ;;
      '' | "$line" | [0-9]* | *[!A-Z0-9_]*)
        [ -n "$line" ] || continue
        fail "$real:$number: expected NAME=VALUE, with the name in capitals"
        ;;
    esac
    case $value in
      \"*\" | \'*\') value=${value#?} && value=${value%?} ;;
    esac
    printenv "$name" >/dev/null || export "$name=$value"
  done <"$home/environment"
fi

version_of() {
  "$1" -version 2>&1 | sed -n 's/^[a-z]* version "\([^"]*\)".*/\1/p'
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
version=$(version_of "$java")
# On Debian, installing a newer Java makes that the default.
if [ -z "${JAVA_HOME-}" ] && [ "${version%%[.-]*}" != 17 ]; then
  for candidate in /usr/lib/jvm/java-17-openjdk-*/bin/java; do
    [ ! -x "$candidate" ] || { java=$candidate && version=$(version_of "$java"); }
  done
fi
command -v "$java" >/dev/null || fail "needs Java 17, and there is no $java: install it, or set JAVA_HOME"
case $version in
  17 | 17[.-]*) ;;
  *) fail "needs Java 17, but $java is ${version:-of no known version}: set JAVA_HOME to a Java 17" ;;
esac

# Java 17 decodes arguments and file names by the locale, whatever file.encoding says.
if [ "$(locale charmap 2>&1)" != UTF-8 ]; then
  export LC_ALL=C.UTF-8
fi
