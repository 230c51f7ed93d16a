# Shared by the scripts in this folder: finding a JDK, and building when the build is missing or stale.
# shellcheck shell=bash

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)

fail() {
    echo "wirecurses: $*" >&2
    exit 1
}

# Prints "VERSION HOME" for each JDK of version 17 or later, oldest first.
installed_jdks() {
    local home line on_path=
    if command -v javac >/dev/null; then
        on_path=$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")
    fi
    for home in "$on_path" /usr/lib/jvm/* /usr/java/* /opt/java/* "${HOME:-}"/.sdkman/candidates/java/* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home; do
        [ -x "$home/bin/javac" ] && [ -f "$home/release" ] || continue
        while read -r line || [ -n "$line" ]; do
            if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && [ "${BASH_REMATCH[1]}" -ge 17 ]; then
                echo "${BASH_REMATCH[1]} $home"
            fi
        done <"$home/release"
    done | sort -s -n -k1,1
}

# Prints JAVA_HOME if it is set, else the home of the newest JDK.
java_home() {
    local home=${JAVA_HOME:-$(installed_jdks | tail -n 1 | cut -d' ' -f2-)}
    [ -n "$home" ] || fail "no JDK 17 or later found; install one (Debian: apt-get install default-jdk) or set JAVA_HOME"
    [ -x "$home/bin/java" ] || fail "JAVA_HOME is $home, which has no bin/java"
    echo "$home"
}

require_maven() {
    command -v mvn >/dev/null || fail "Maven is needed for the build; install it (Debian: apt-get install maven)"
}

# usage: package MODULE    Builds it and what it depends on, in the current folder, with no lint and no tests.
package() {
    # Newer JDKs would otherwise print warnings about Maven's own libraries.
    local quiet="-XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
    JAVA_HOME=$(java_home) MAVEN_OPTS="${MAVEN_OPTS:-} $quiet" \
        mvn -B -q -Djansi.mode=strip -Dquick -Dmaven.test.skip -Dmaven.jar.forceCreation -pl "$1" -am package </dev/null >&2
}

# usage: is_stale JAR MODULE...    The array also_built_from may name more sources.
is_stale() {
    local jar=$1 module sources=("$root/pom.xml" "$root/config/logback.xml" ${also_built_from[@]+"${also_built_from[@]}"})
    shift
    for module in "$@"; do
        sources+=("$root/$module/pom.xml" "$root/$module/src/main")
    done
    [ ! -f "$jar" ] || [ -n "$(find "${sources[@]}" -newer "$jar" -print -quit)" ]
}

# usage: build_if_stale JAR MODULE...    The last module makes the jar; it depends on the others.
build_if_stale() {
    is_stale "$@" || return 0
    require_maven
    (
        # Two scripts started together must not build into the same folders.
        if command -v flock >/dev/null; then
            flock 9
            is_stale "$@" || exit 0
        fi
        echo "wirecurses: building (the first time also downloads the dependencies)" >&2
        cd "$root"
        # A server may be running from the old jar, which must not be overwritten in place.
        rm -f "$1"
        package "${*: -1}" || fail "the build failed"
        touch "$1"
    ) 9<"$root/pom.xml"
}
