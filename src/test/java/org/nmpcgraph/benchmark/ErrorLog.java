package org.nmpcgraph.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The errors that one calibration reported, each with the time since the log was made. */
final class ErrorLog {
    private record Entry(double seconds, double error) {}

    private final long began = System.nanoTime();
    private final List<Entry> entries = new ArrayList<>();

    synchronized void note(double error) {
        entries.add(new Entry(seconds(), error));
    }

    double seconds() {
        return Runs.secondsSince(began);
    }

    synchronized double leastError() {
        return entries.stream().mapToDouble(Entry::error).min().orElse(Double.POSITIVE_INFINITY);
    }

    synchronized OptionalDouble secondsTo(double error) {
        return entries.stream()
                .filter(entry -> entry.error() <= error)
                .mapToDouble(Entry::seconds)
                .findFirst();
    }
}
