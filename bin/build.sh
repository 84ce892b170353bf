# Sourced by bin/antcp and bench/run, which set $root and $module. Builds the module if it is stale, and sets $jar.

jar=$root/$module/target/antcp-${module##*/}.jar

# Maven copies the libraries after it writes the jar, so a build is under way until its marker is gone.
building=$root/target/building

is_stale() {
  if [ -f "$building" ] || [ ! -f "$jar" ]; then return 0; fi
  set -- "$root/pom.xml"
  for part in engine colony parallel carseq formats cli "${module%/*}" "$module"; do
    set -- "$@" "$root/$part/pom.xml" "$root/$part/src/main"
  done
  [ -n "$(find "$@" -newer "$jar")" ]
}

build() {
  is_stale || return 0
  if ! command -v mvn >/dev/null; then
    echo "antcp: Maven is needed to build; install it and put mvn on the PATH" >&2
    exit 1
  fi
  echo "antcp: building..." >&2
  touch "$building"
  # Maven's own libraries make newer JDKs warn, so what it prints is shown only if it fails.
  if ! said=$(cd "$root" && mvn -B -q -Dquick -Dbare -Dmaven.test.skip -Ppeers -pl "$module" -am package </dev/null 2>&1); then
    printf '%s\n' "$said" "antcp: the build failed; it needs JDK 17 or later" >&2
    exit 1
  fi
  rm -f "$building" "$root"/target/classes-*.jsa
}

if is_stale; then
  # Several commands may start at once in a fresh checkout, and only one is to build.
  mkdir -p "$root/target"
  (
    if command -v flock >/dev/null; then flock 9; fi
    build
  ) 9>"$root/target/build.lock"
fi
