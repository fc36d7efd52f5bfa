package org.nmpcgraph.benchmark;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A table of means, with a row for each measure and a column for each subject. */
final class Tally {
    private final Map<String, Map<String, DoubleSummaryStatistics>> byMeasure = new LinkedHashMap<>();
    private final Set<String> subjects = new LinkedHashSet<>();

    void add(String measure, Object subject, boolean holds) {
        add(measure, subject, holds ? 1 : 0);
    }

    void add(String measure, Object subject, double value) {
        subjects.add(subject.toString());
        byMeasure
                .computeIfAbsent(measure, key -> new LinkedHashMap<>())
                .computeIfAbsent(subject.toString(), key -> new DoubleSummaryStatistics())
                .accept(value);
    }

    /** Prints nothing if nothing was added. */
    void print() {
        if (subjects.isEmpty()) {
            return;
        }
        int width = byMeasure.keySet().stream().mapToInt(String::length).max().orElseThrow();
        String label = "%-" + width + "s";
        System.out.printf(Locale.ROOT, label, "");
        subjects.forEach(subject -> printCell(subject, subject));
        System.out.printf(Locale.ROOT, "%9s%7s%n", "all", "cases");
        byMeasure.forEach((measure, bySubject) -> {
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            bySubject.values().forEach(all::combine);
            System.out.printf(Locale.ROOT, label, measure);
            for (String subject : subjects) {
                DoubleSummaryStatistics values = bySubject.get(subject);
                printCell(subject, values == null ? "-" : String.format(Locale.ROOT, "%.2f", values.getAverage()));
            }
            System.out.printf(Locale.ROOT, "%9.3f%7d%n", all.getAverage(), all.getCount());
        });
        System.out.println();
    }

    private static void printCell(String subject, String text) {
        System.out.printf(Locale.ROOT, "%" + (Math.max(subject.length(), 4) + 2) + "s", text);
    }
}
