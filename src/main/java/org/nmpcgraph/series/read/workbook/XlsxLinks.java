package org.nmpcgraph.series.read.workbook;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * The parts that one part of an .xlsx workbook links to.
 *
 * @param byKind by the last word of the link's type, such as "styles"
 */
record XlsxLinks(Map<String, String> byId, Map<String, String> byKind) {
    /** The empty path stands for the archive itself. */
    static XlsxLinks of(String part, WorkbookArchive archive) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> byId = new HashMap<>();
        Map<String, String> byKind = new HashMap<>();
        archive.forEachElement(folder + "_rels/" + part.substring(folder.length()) + ".rels", link -> {
            if (link.isStartOf("Relationship")) {
                String target = resolved(folder, link.attribute("Target").replace('\\', '/'));
                String type = link.attribute("Type");
                byId.put(link.attribute("Id"), target);
                byKind.put(type.substring(type.lastIndexOf('/') + 1), target);
            }
        });
        return new XlsxLinks(Map.copyOf(byId), Map.copyOf(byKind));
    }

    private static String resolved(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            switch (step) {
                case "", "." -> {}
                case ".." -> steps.pollLast();
                default -> steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
