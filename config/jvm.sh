# shellcheck shell=sh
# Finds Java and starts the softvsp jar quickly. It needs no source tree. It runs on every call,
# so it forks little.

fail() {
  printf 'softvsp: %s\n' "$1" >&2
  exit 1
}

# Sets $jdk to the first of the given folders that holds Java 25 to $newest, with the program $tool.
first_jdk() {
  for jdk; do
    if [ -x "$jdk/bin/$tool" ] && [ -r "$jdk/release" ]; then
      while read -r line; do
        case $line in JAVA_VERSION=\"[0-9]*)
          feature=${line#*\"} && feature=${feature%%[!0-9]*}
          if [ "$feature" -ge 25 ] && [ "$feature" -le "${newest:-$feature}" ]; then return 0; fi
          ;;
        esac
      done <"$jdk/release"
    fi
  done
  return 1
}

first_jdk_on_path() {
  found=$(command -v "$tool") && found=$(readlink -f "$found") && first_jdk "${found%/bin/*}"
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

first_installed_jdk() {
  first_jdk /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /usr/jdk/* \
    /opt/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    ~/Library/Java/JavaVirtualMachines/*/Contents/Home ~/.sdkman/candidates/java/* ~/.jdks/* \
    ~/.gradle/jdks/* ~/.asdf/installs/java/* ~/.jbang/cache/jdks/* ||
    first_jdk_on_path || first_maven_toolchain
}

# find_java TOOL NAME: sets $jdk, or fails. The user's choice comes first, then 25, then any newer.
find_java() {
  tool=$1 newest=
  first_jdk "${JAVA25_HOME-}" "${JAVA_HOME-}" && return
  for newest in 25 ''; do
    first_installed_jdk && return
  done
  fail "$2 is needed, and none was found. Install one, or set JAVA25_HOME to its folder."
}

find_jdk() {
  find_java javac 'JDK 25 or newer'
}

find_runtime() {
  find_java java 'A Java runtime of version 25 or newer'
}

# Java decodes arguments and file names in the locale's character set. That is ASCII when the
# locale is C, unset or not installed. "softvsp exec" restores the user's setting for its child.
allow_any_file_name() {
  [ "${LC_ALL-}" != C.UTF-8 ] || return 0
  case $(locale charmap 2>&1) in
    *ANSI_X3.4* | *LC_ALL*) export SOFTVSP_LC_ALL="${LC_ALL-}" LC_ALL=C.UTF-8 ;;
  esac
}

# Waits for the lock on descriptor 9. The system releases it however its holder ends.
lock() {
  if command -v flock >/dev/null; then
    flock 9
  else
    perl -e 'open(my $lock, ">&=9") or die $!; flock($lock, 2) or die $!'
  fi
}

# jvm OPTION...: replaces this shell with the JVM. Its own messages go to stderr, because stdout may carry frames.
# A small young generation bounds the memory on any machine; the heap still grows for large frames.
jvm() {
  exec "$jdk/bin/java" -XX:+UseSerialGC -Xmn12m -XX:-UsePerfData -Djava.awt.headless=true \
    -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,aot*=off,cds*=off:stderr "$@"
}

# cached_jvm OPTION...: as jvm, for use with the ahead-of-time (AOT) cache in the folder $cache.
# The JVM cannot cache an incubator module, so the Vector API's classes come from a jar, with the
# flags that loading their module would set. That saves 40% of a one-frame conversion's time.
# The cache holds no machine code, and JIT profiles of the plain kernels only, so any processor may
# use it. A profile taken at another SIMD width would make the vector kernels box their vectors.
cached_jvm() {
  jvm "-Xbootclasspath/a:$cache/vector.jar" -XX:+UnlockExperimentalVMOptions \
    -XX:+EnableVectorSupport -XX:+EnableVectorReboxing -XX:+EnableVectorAggressiveReboxing \
    -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching \
    -XX:ArchiveRelocationMode=0 "$@"
}

# same_time FILE STAMP: whether STAMP exists and has the modification time of FILE.
# shellcheck disable=SC3013 # Every current sh has these tests.
same_time() {
  [ -f "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# has_cache FOLDER: whether it has a cache for this very $jar and $jdk. Sets $cache.
# shellcheck disable=SC3013
has_cache() {
  [ -r "$1/current" ] && read -r cache <"$1/current" && cache=$1/$cache &&
    [ "$cache/jar" -ef "$jar" ] && same_time "$jar" "$cache/jar.time" &&
    [ "$cache/jdk" -ef "$jdk" ] && same_time "$jdk/lib/modules" "$cache/jdk.time"
}

# Makes the AOT cache from a training run of typical commands.
rehearse() {
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  mkdir "$cache/scratch" &&
    (jvm -XX:TieredStopAtLevel=1 -cp "$jar" dev.softvsp.cli.VectorModule "$cache/vector.jar") &&
    (cached_jvm -XX:AOTMode=record "-XX:AOTConfiguration=$cache/scratch/record" \
      "-Dsoftvsp.rehearse=$cache/scratch" -Dsoftvsp.kernels=scalar -jar "$jar") &&
    (cached_jvm -XX:AOTMode=create "-XX:AOTConfiguration=$cache/scratch/record" \
      "-XX:AOTCache=$cache/scratch/aot" -jar "$jar") &&
    mv "$cache/scratch/aot" "$cache/aot"
}

# make_cache FOLDER: the file "current" names a cache only once that is complete, and a cache never
# changes afterwards. A failed one is named too, but has no "aot" file, so later runs do not retry.
make_cache() {
  cache=$(mktemp -d "$1/cache-XXXXXX") && chmod 755 "$cache" &&
    ln -s "$jar" "$cache/jar" && touch -r "$jar" "$cache/jar.time" &&
    ln -s "$jdk" "$cache/jdk" && touch -r "$jdk/lib/modules" "$cache/jdk.time" || return
  rehearse >"$cache/log" 2>&1 9>&- || :
  rm -rf "$cache/scratch"
  echo "${cache##*/}" >"$1/next" && mv -f "$1/next" "$1/current" || return
  for old in "$1"/cache-??????; do
    [ "$old" = "$cache" ] || rm -rf "$old"
  done
}

# Sets $cache to a folder beside $jar, or else in the user's cache, making it if need be.
find_cache() {
  case "${SOFTVSP_CACHE-} ${SOFTVSP_JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
    'off '* | *-Xshare* | *SharedArchive* | *ArchiveClasses* | *-XX:AOT*) return 1 ;;
  esac
  set -- "${jar%/*}/start-up"
  if [ -n "${XDG_CACHE_HOME:-${HOME-}}" ]; then
    set -- "$1" "${XDG_CACHE_HOME:-$HOME/.cache}/softvsp${jar%/*}"
  fi
  for folder; do
    has_cache "$folder" && return
  done
  for folder; do
    if mkdir -p "$folder" 2>/dev/null && [ -w "$folder" ]; then
      if [ -t 2 ]; then echo 'softvsp: preparing for quick starts (once)' >&2; fi
      ( (lock && { has_cache "$folder" || make_cache "$folder"; }) 9>"$folder/lock") </dev/null >/dev/null 2>&1
      has_cache "$folder" && return
    fi
  done
  return 1
}

# run_softvsp ARGUMENT...: replaces this shell with the command in $jar. A cache only speeds it up.
# shellcheck disable=SC2086 # The options are split into words on purpose.
run_softvsp() {
  case $jar in /*) ;; *) jar=$PWD/$jar ;; esac
  case $jdk in /*) ;; *) jdk=$PWD/$jdk ;; esac
  if find_cache && [ -r "$cache/aot" ]; then
    set -f
    cached_jvm "-XX:AOTCache=$cache/aot" ${SOFTVSP_JAVA_OPTS-} -jar "$jar" "$@"
  fi
  set -f
  jvm ${SOFTVSP_JAVA_OPTS-} -jar "$jar" "$@"
}
