package dev.wirecurses.bench.bbs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How what the database holds compares with what callers were told. An unconfirmed post may be there or not, but once. */
record Tally(int posts, long lost, long duplicated) {
    static Tally of(Set<String> confirmed, List<String> stored) {
        Set<String> distinct = new HashSet<>(stored);
        long lost = confirmed.stream().filter(text -> !distinct.contains(text)).count();
        return new Tally(confirmed.size(), lost, stored.size() - distinct.size());
    }

    @Override
    public String toString() {
        return "posts=" + posts + " lost=" + lost + " duplicated=" + duplicated;
    }
}
