# shellcheck shell=sh
# Builds jars from the source tree, for ./softvsp and bench/run, which set $root.

# shellcheck source=config/jvm.sh
. "${root:?}/config/jvm.sh"

# is_fresh MODULE...: whether $jar exists and no source is newer. Folders count, to catch deletions.
is_fresh() {
  [ -f "$jar" ] || return 1
  for module; do
    shift
    set -- "$@" "${root:?}/$module/pom.xml" "$root/$module/src/main"
  done
  [ -z "$(find "$root/pom.xml" "$@" -newer "$jar" 2>/dev/null)" ]
}

# build MODULE: replaces $jar in one step, so that running commands keep the old one.
build() {
  command -v mvn >/dev/null || fail 'Maven is needed for the build, and mvn is not on the PATH.'
  echo 'softvsp: building (on first use, and when the sources change)' >&2
  # The jar takes the time at which the build began, so an edit during the build is not missed.
  : >"$jar.began"
  {
    (cd -P -- "$root" && JAVA_HOME=$jdk MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS-}" \
      mvn -B -Pquick,bench -Dmaven.test.skip -pl "$1" -am package) 2>&1 9>&- || rm -f "$jar.began"
  } | tee "$jar.log" | while read -r line; do
    case $line in *'] Building SoftVSP'*) echo "  ${line#*Building }" >&2 ;; esac
  done
  if [ ! -f "$jar.began" ]; then
    sed -n '/BUILD FAILURE/,/\[Help 1\]/s/^\[ERROR\] /  /p' "$jar.log" | head -n 15 >&2
    fail "the build failed; its log is $jar.log"
  fi
  cp "$root/$1/target/quick/${jar##*/}" "$jar.new"
  touch -r "$jar.began" "$jar.new"
  mv -f "$jar.new" "$jar"
}

# find_jar NAME MODULE DEPENDENCY...: sets $jar to MODULE's runnable jar, building it if need be.
find_jar() {
  jar=$root/target/launcher/$1
  shift
  is_fresh "$@" && return
  mkdir -p "${jar%/*}" || fail "a build is needed, but $root is not writable."
  (
    lock
    is_fresh "$@" || build "$1"
  ) 9>"${jar%/*}/lock" </dev/null >&2
}
