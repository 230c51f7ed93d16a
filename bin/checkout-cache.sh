# Where a checkout keeps its jar and start caches, and whether a cache can be trusted.
# shellcheck shell=bash disable=SC2154
. "$root/bin/start-cache.sh"

jar=$root/apps/target/wirecurses.jar
home=$(java_home)
# One for each JDK, beside the jar: whoever can replace this folder can replace the jar as well.
cache=$root/apps/target/start-cache/${home//[^A-Za-z0-9.]/_}

build_jar_if_stale() {
    build_if_stale "$jar" curses-core server extensions/local-terminal extensions/programs apps
}

make_cache_folder() (
    umask 077 && mkdir -p "$cache"
)

is_private() {
    [ -d "$1" ] && [ ! -L "$1" ] && [ -O "$1" ] && [[ $(ls -ld "$1") == d????-??-* ]]
}

# The JVM runs what is in a cache without verifying it.
cache_is_private() {
    is_private "${cache%/*}" && is_private "$cache"
}

# Not every version of the JVM notices that the jar has changed.
sources_stamp() {
    local sources=("$jar" "$home/bin/java" "$home/lib/modules")
    stat -Lc '%n %i %s %y' "${sources[@]}" || stat -Lf '%N %i %z %m' "${sources[@]}" || true
} 2>/dev/null

# usage: cache_stamp SOURCES_STAMP    The JVM crashes on some damaged caches.
cache_stamp() {
    echo "$1"
    cksum "$cache"/start.* 2>/dev/null || true
}

# A stamp with no cache records a training run that failed, so that not every start tries another.
cache_is_current() {
    [ -f "$cache/stamp" ] && [ "$(<"$cache/stamp")" = "$(cache_stamp "$(sources_stamp)")" ] &&
        { find_start_cache "$cache" || [ -z "$(find "$cache/stamp" -mtime +0)" ]; }
}
