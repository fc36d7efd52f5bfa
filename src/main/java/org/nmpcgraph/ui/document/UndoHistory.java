package org.nmpcgraph.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Unlimited undo and redo. Documents share what they have in common, so a step costs little. */
final class UndoHistory {
    private record Step(String label, Document document) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();

    void record(String label, Document before) {
        past.push(new Step(label, before));
        future.clear();
    }

    Optional<Document> undo(Document present) {
        return move(past, future, present);
    }

    Optional<Document> redo(Document present) {
        return move(future, past, present);
    }

    String undoLabel() {
        return nextLabel(past);
    }

    String redoLabel() {
        return nextLabel(future);
    }

    void clear() {
        past.clear();
        future.clear();
    }

    private static Optional<Document> move(Deque<Step> from, Deque<Step> to, Document present) {
        if (from.isEmpty()) {
            return Optional.empty();
        }
        Step step = from.pop();
        to.push(new Step(step.label(), present));
        return Optional.of(step.document());
    }

    private static String nextLabel(Deque<Step> steps) {
        return steps.isEmpty() ? "" : steps.element().label();
    }
}
