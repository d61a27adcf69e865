# shellcheck shell=sh
# Shared by ./softvsp and bench/run, which set $root. It runs on every call, so it forks little.

fail() {
  printf 'softvsp: %s\n' "$1" >&2
  exit 1
}

# Sets $jdk to the first of the given folders that holds a JDK 25.
first_jdk() {
  for jdk; do
    if [ -x "$jdk/bin/javac" ] && [ -r "$jdk/release" ]; then
      while read -r line; do
        case $line in JAVA_VERSION=\"25[\".-]*) return 0 ;; esac
      done <"$jdk/release"
    fi
  done
  return 1
}

first_jdk_on_path() {
  javac=$(command -v javac) && javac=$(readlink -f "$javac") && first_jdk "${javac%/bin/javac}"
}

first_maven_toolchain() {
  [ -r ~/.m2/toolchains.xml ] || return 1
  while read -r home; do
    first_jdk "$home" && return 0
  done <<END
$(sed -n 's|.*<jdkHome>\(.*\)</jdkHome>.*|\1|p' ~/.m2/toolchains.xml)
END
  return 1
}

# Sets $jdk, or fails.
find_jdk() {
  first_jdk "${JAVA25_HOME-}" "${JAVA_HOME-}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /usr/jdk/* \
    /opt/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    ~/Library/Java/JavaVirtualMachines/*/Contents/Home ~/.sdkman/candidates/java/* ~/.jdks/* \
    ~/.gradle/jdks/* ~/.asdf/installs/java/* ~/.jbang/cache/jdks/* ||
    first_jdk_on_path || first_maven_toolchain ||
    fail 'JDK 25 is needed, and none was found. Install one, or set JAVA25_HOME to its folder.'
}

# Java decodes arguments and file names in the locale's character set. That is ASCII when the
# locale is C, unset or not installed.
allow_any_file_name() {
  case $(locale charmap 2>&1) in
    *ANSI_X3.4* | *LC_ALL*) export LC_ALL=C.UTF-8 ;;
  esac
}

# is_fresh MODULE...: whether $jar is there and no source is newer. A deletion dates its folder.
is_fresh() {
  [ -f "$jar" ] || return 1
  for module; do
    shift
    set -- "$@" "${root:?}/$module/pom.xml" "$root/$module/src/main"
  done
  [ -z "$(find "$root/pom.xml" "$@" -newer "$jar" 2>/dev/null)" ]
}

# Waits for the lock on descriptor 9. The system releases it however its holder ends.
lock() {
  if command -v flock >/dev/null; then
    flock 9
  else
    perl -e 'open(my $lock, ">&=9") or die $!; flock($lock, 2) or die $!'
  fi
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
