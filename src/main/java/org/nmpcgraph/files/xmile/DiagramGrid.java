package org.nmpcgraph.files.xmile;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Hands out the cells of one part of a diagram, so that no two symbols overlap. It grows right and down. */
final class DiagramGrid {
    record Cell(int column, int row) {
        Cell plus(Cell step) {
            return new Cell(column + step.column, row + step.row);
        }
    }

    private final Set<Cell> taken = new HashSet<>();

    /** Takes the nearest free cell, together with those at the given steps from it. */
    Cell claim(Cell wish, List<Cell> steps) {
        for (int reach = 0; ; reach++) {
            Optional<Cell> found = ring(reach).stream()
                    .map(wish::plus)
                    .filter(cell ->
                            isFree(cell) && steps.stream().map(cell::plus).allMatch(this::isFree))
                    .findFirst();
            if (found.isPresent()) {
                taken.add(found.get());
                steps.forEach(step -> taken.add(found.get().plus(step)));
                return found.get();
            }
        }
    }

    int rows() {
        return taken.stream().mapToInt(Cell::row).max().orElse(0) + 1;
    }

    private boolean isFree(Cell cell) {
        return cell.column >= 0 && cell.row >= 0 && !taken.contains(cell);
    }

    /** Cells are wider than high, so those above and below come first. */
    private static List<Cell> ring(int reach) {
        return IntStream.rangeClosed(-reach, reach)
                .boxed()
                .sorted(Comparator.comparingInt(Math::abs))
                .flatMap(column -> IntStream.of(reach - Math.abs(column), Math.abs(column) - reach)
                        .mapToObj(row -> new Cell(column, row)))
                .toList();
    }
}
