# A quick start, for bin/wirecurses and the image: above all the JVM's cache of the classes that a start needs.
# docs/deployment.md describes it.
# shellcheck shell=sh

# Code must run ten times as often as usual before it is optimised. What callers keep busy soon has, and the optimising
# compiler no longer competes with a start for code that is never needed again.
# shellcheck disable=SC2034
compiler_options='-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
    -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000'

# usage: make_start_cache JAVA JAR FOLDER [RECORD]
# Records a training run, then writes FOLDER/start.aot on Java 25 and later, or else FOLDER/start.jsa.
# With RECORD, the run is kept in that file, so that a later try need not repeat it.
make_start_cache() (
    java=$1 jar=$2 folder=$3
    # An agent or a log file of the operator's is meant for the server.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    work=$(mktemp -d "$folder/training.XXXXXX") || exit
    trap 'rm -rf "$work"' EXIT
    trap 'exit 1' HUP INT TERM
    cd "$work" || exit
    record=${4:-$work/record}

    # A small heap makes the cache one for compressed pointers, whatever the machine's size.
    set -- -Xmx384m -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Djava.io.tmpdir="$work"
    train() {
        [ -f "$record" ] || { "$java" "$@" dev.wirecurses.apps.training.TrainingRun "$work" && mv unfinished "$record"; }
    }
    if "$java" -XX:+PrintFlagsFinal -version 2>&1 | grep -q AOTCacheOutput; then
        cache=start.aot
        # Saved profiles have the compilers compete with the start. Saved machine code would fit only this processor.
        set -- "$@" -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-AOTRecordTraining \
            -XX:-AOTAdapterCaching -cp "$jar"
        train -XX:AOTMode=record -XX:AOTConfiguration=unfinished "$@" &&
            "$java" -XX:AOTMode=create -XX:AOTConfiguration="$record" -XX:AOTCache=$cache "$@"
    else
        cache=start.jsa
        train -XX:DumpLoadedClassList=unfinished "$@" -cp "$jar" &&
            "$java" -Xshare:dump -XX:SharedClassListFile="$record" -XX:SharedArchiveFile=$cache "$@" -cp "$jar"
    fi && mv -f $cache "$folder/$cache"
)

# Fails if the operator's options concern the cache themselves, or would have the JVM turn it down. A JVM that turns it
# down goes without the JDK's own cache too, and with some of these options it prints a warning or does not start.
options_suit_start_cache() {
    case " ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} " in
        *-Xshare* | *Shared* | *AOT* | *ArchiveClasses* | *[[:space:]]@* | *-XX:Flags=* | *VMOptionsFile*) false ;;
        *-javaagent* | *-agentlib* | *-agentpath* | *-Xrun* | *-Dcom.sun.management* | *FlightRecord*) false ;;
        *[[:space:]]--* | *-Xbootclasspath* | *-Djava.system.class.loader* | *-Djava.security.manager*) false ;;
        *UseZGC* | *UseCompressed* | *CompactObjectHeaders* | *ObjectAlignment* | *CompactStrings*) false ;;
        *-Xmx3[2-9][gG]* | *-Xmx[4-9][0-9][gG]* | *-Xmx[1-9][0-9][0-9][gG]*) false ;;
    esac
}

# usage: find_start_cache FOLDER    Sets cache_option and quiet_option for the cache in it, or fails if there is none.
# shellcheck disable=SC2034
find_start_cache() {
    if [ -f "$1/start.aot" ]; then
        cache_option=-XX:AOTCache=$1/start.aot quiet_option='-Xlog:aot*=off,cds*=off,class+path=off'
    elif [ -f "$1/start.jsa" ]; then
        cache_option=-XX:SharedArchiveFile=$1/start.jsa quiet_option='-Xlog:cds*=off,class+path=off'
    else
        false
    fi
}
