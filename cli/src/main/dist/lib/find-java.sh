# Sourced by the launchers. Sets $java to a Java of version 17 or later, or ends with a message.

fail() {
  printf 'gridrcm: %s\n' "$1" >&2
  exit 1
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which holds no bin/java; point it at Java 17 or later"
else
  java=$(command -v java) || fail "Java 17 or later is needed; put java on the PATH, or set JAVA_HOME"
  java=$(readlink -f "$java" 2>/dev/null || echo "$java")
fi

# Reading the release file spares the start of a second JVM.
version=
if [ -r "${java%/bin/java}/release" ]; then
  while IFS='="' read -r key _ value _; do
    if [ "$key" = JAVA_VERSION ]; then version=$value; fi
  done <"${java%/bin/java}/release"
fi
[ -n "$version" ] || version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
case ${version%%[!0-9]*} in
  [0-9] | 1[0-6]) fail "Java 17 or later is needed, and $java is $version; set JAVA_HOME to a newer one" ;;
esac
