package org.nmpcgraph.ui.data;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.ui.common.Background;

/** Runs one background task at a time. One that is cancelled or replaced reports nothing, even if it had just ended. */
final class SoleWorker {
    private final ObjectProperty<@Nullable Worker<?>> current = new SimpleObjectProperty<>();

    /** The work in progress, or null. */
    ObservableValue<@Nullable Worker<?>> current() {
        return current;
    }

    <T> void start(Task<T> task, Consumer<T> onResult, Consumer<String> onRefusal) {
        cancel();
        current.set(task);
        Background.start(task, ifCurrent(task, onResult), ifCurrent(task, onRefusal));
    }

    <T> void run(Callable<T> work, Consumer<T> onResult, Consumer<String> onRefusal) {
        start(Background.taskOf(work), onResult, onRefusal);
    }

    void cancel() {
        Worker<?> worker = current.get();
        current.set(null);
        if (worker != null) {
            worker.cancel();
        }
    }

    private <T> Consumer<T> ifCurrent(Worker<?> worker, Consumer<T> callback) {
        return outcome -> {
            if (worker.equals(current.get())) {
                current.set(null);
                callback.accept(outcome);
            }
        };
    }
}
