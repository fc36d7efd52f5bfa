package org.nmpcgraph.forecast.scenario;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Keeps the paths that were last drawn at one outset, since scaling or shifting a driver does not change them. */
final class PathMemo {

    private List<Object> basis = List.of();
    private List<double[][]> paths = List.of();

    synchronized List<double[][]> pathsFor(List<DriverBlanks> drivers, Supplier<List<double[][]>> draw) {
        List<Object> wanted = drivers.stream()
                .<Object>flatMap(blanks -> Stream.of(blanks.column().withValues(blanks.future()), blanks.open()))
                .toList();
        if (!wanted.equals(basis)) {
            paths = draw.get();
            basis = wanted;
        }
        return paths;
    }
}
