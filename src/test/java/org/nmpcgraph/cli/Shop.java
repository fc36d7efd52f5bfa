package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.read.options.ReadOptions;

/** Sales that are three times the visitors, written with a comma between thousands, which semicolons make doubtful. */
public final class Shop {
    public static final Graph GRAPH = new Sketch()
            .driver("Visitors")
            .follows("buying", "Visitors")
            .measured("Sales", "buying")
            .graph();

    /** At the last row, which has no measurement. */
    public static final double NEXT_SALES = 3.0 * visitors(41);

    private Shop() {}

    public static Path data(Path file) {
        AtomicFile.writeText(
                file,
                IntStream.rangeClosed(1, 41)
                        .mapToObj(row -> String.format(
                                Locale.ROOT,
                                row < 41 ? "%d;%,d;%,d" : "%d;%,d;",
                                row,
                                visitors(row),
                                3 * visitors(row) + row * row % 7))
                        .collect(Collectors.joining("\n", "time;Visitors;Sales\n", "\n")));
        return file;
    }

    /** A graph file that remembers the data with these options. */
    public static Path graph(Path data, Map<String, String> options) {
        Path file = data.resolveSibling("shop.nmpc.json");
        GraphFile.write(
                file,
                GRAPH,
                SavedWork.of(GRAPH, List.of(new DataLink(data, new ReadOptions(options))))
                        .toJson(file));
        return file;
    }

    private static int visitors(int row) {
        return 2001 + 47 * (row * row * 7 % 127);
    }
}
