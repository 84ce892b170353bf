# Shared by bin/antcp and bench/run, which set $root and $module. Builds the module if need be, and sets $java and
# $classpath.

jar=$root/$module/target/antcp-$module.jar

# Maven copies the libraries after it writes the jar, so a build is under way until its marker is gone.
building=$root/target/building

is_stale() {
  [ -f "$building" ] || [ ! -f "$jar" ] || [ -n "$(cd "$root" &&
    find pom.xml ./*/pom.xml ./*/src/main ! -path './spark/*' ! -path "${ignored:-}" -newer "$jar" | head -n 1)" ]
}

build() {
  is_stale || return 0
  if ! command -v mvn >/dev/null; then
    echo "antcp: Maven is needed to build; install it and put mvn on the PATH" >&2
    exit 1
  fi
  echo "antcp: building..." >&2
  touch "$building"
  if ! (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip -pl "$module" -am package </dev/null >&2); then
    echo "antcp: the build failed; it needs JDK 17 or later" >&2
    exit 1
  fi
  rm "$building"
}

[ "$module" = bench ] || ignored='./bench/*'
if is_stale; then
  # Several commands may start at once in a fresh checkout, and only one is to build.
  mkdir -p "$root/target"
  (
    if command -v flock >/dev/null; then flock 9; fi
    build
  ) 9>"$root/target/build.lock"
fi

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
classpath=$jar:$root/$module/target/lib/*

# Java cannot open a file with an accent in its name under the C locale.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac
