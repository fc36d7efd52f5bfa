package org.nmpcgraph.ui.common;

import java.util.List;

/** A filter in a file dialog. Extensions start with a dot, and the first is the one that saving adds. */
public record FileType(String description, List<String> extensions) {
    public static FileType of(String description, String... extensions) {
        return new FileType(description, List.of(extensions));
    }
}
