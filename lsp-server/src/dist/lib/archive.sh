# shellcheck shell=sh disable=SC2012,SC2034,SC2154,SC3013,SC3067 # shares variables with bin/yangpp; every sh has -ef, -nt and -O
# The launcher's cache of class-data archives, which spare the JVM most of its class loading.
#
# An archive fits one jar and one JVM, so each pair has an entry: a folder that the shell can match without a process.
#   jar, java             symlinks to the two
#   jar.time, java.time   empty files with their modification times
#   jvm, jvm.time         where java is a version manager's shim: the same for the Java that it ran
#   stale                 left by a run that the shim gave to another Java, which the shell cannot see
#   classes.jsa           the archive; absent where this JVM cannot make one
#   copy.jar              the jar to run, where the installed one's path would spoil the archive
#   done                  written last
# The cache only saves time: nothing here may print or fail.

archive=
shim_entry=
cache=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}
case $cache in /*) cache=$cache/yangpp/archives ;; *) cache= ;; esac
[ "${YANGPP_ARCHIVE-}" != off ] || cache=

# Is the entry's link $1 the file $2, unchanged since the entry was made?
unchanged() {
  [ "$1" -ef "$2" ] && [ ! "$2" -nt "$1.time" ] && [ ! "$2" -ot "$1.time" ]
}

# Is $entry finished, and still for the Java behind its shim, if it has one?
usable() {
  [ -f "$entry/done" ] && [ ! -f "$entry/stale" ] && { [ ! -L "$entry/jvm" ] || unchanged "$entry/jvm" "$entry/jvm"; }
}

# Succeeds if this pair has an entry, and sets $archive if that has one.
find_archive() {
  [ -n "$cache" ] || return 1
  for entry in "$cache"/*; do
    # An archive is code: another user's is never loaded.
    if unchanged "$entry/jar" "$jar" && unchanged "$entry/java" "$java" && usable && [ -O "$entry" ]; then
      [ ! -L "$entry/jvm" ] || shim_entry=$entry
      [ ! -f "$entry/classes.jsa" ] || archive=$entry/classes.jsa
      [ ! -f "$entry/copy.jar" ] || jar=$entry/copy.jar
      return 0
    fi
  done
  return 1
}

request_archive() {
  [ -n "$cache" ] || return 0
  if [ "${YANGPP_ARCHIVE-}" = wait ]; then
    (make_archive) </dev/null >/dev/null 2>&1
    find_archive
  else
    (make_archive &) </dev/null >/dev/null 2>&1
  fi
}

make_archive() {
  umask 077
  mkdir -p "$cache" || return
  prune_archives
  resolve "$java"
  # The name is the same for every run of one pair, so only one of them wins the mkdir.
  entry=$cache/$(ls -diL "$jar" "$real" | awk '{ printf "%s-", $1 }')$(id -u)
  mkdir "$entry" || return
  trap 'rm -rf "$entry"; exit' HUP INT TERM
  ln -s "$jar" "$entry/jar" && touch -r "$jar" "$entry/jar.time" &&
    ln -s "$real" "$entry/java" && touch -r "$real" "$entry/java.time" || return
  # On a file system that rounds times, no run would ever find the archive.
  unchanged "$entry/jar" "$jar" && unchanged "$entry/java" "$java" || return
  # A shim may go by its own name and by the working folder, so it is asked here, and the JVM itself makes the archive.
  if [ ! -f "${real%/*}/../release" ]; then
    java_home=$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')
    if [ -x "$java_home/bin/java" ]; then
      real=$java_home/bin/java
      ln -s "$real" "$entry/jvm" && touch -r "$real" "$entry/jvm.time" || return
    fi
  fi
  # Older JVMs archive nothing from a jar whose path needs escapes as a URL, as with a space or an accent.
  if (cd -P "$lib" && pwd -P) | LC_ALL=C grep -q '[^A-Za-z0-9/._-]'; then
    cp "$jar" "$entry/copy.jar" || return
    jar=$entry/copy.jar
  fi
  # A JVM may refuse the lambda lines of a list that another version wrote.
  dump "$lib/yangpp.classlist" || { grep -v '^@' "$lib/yangpp.classlist" >"$entry/list" && dump "$entry/list"; }
  rm -f "$entry/list" "$entry/part"
  : >"$entry/done"
}

dump() {
  (cd "$entry" && unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS &&
    "$real" "@$lib/archive.options" -XX:ExtraSharedClassListFile="$1" -XX:SharedArchiveFile=part -cp "$jar" &&
    mv part classes.jsa)
}

# Removes the entries whose jar or JVM has changed or gone, and those whose maker was killed.
prune_archives() {
  for entry in "$cache"/*; do
    if [ -f "$entry/done" ]; then
      usable && unchanged "$entry/jar" "$entry/jar" && unchanged "$entry/java" "$entry/java" || rm -rf "$entry"
    elif [ -n "$(find "$entry" -prune -mmin +5)" ]; then
      rm -rf "$entry"
    fi
  done
}
