package org.nmpcgraph.ui.common;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;

/** Runs one background task at a time. One that is cancelled or replaced reports nothing, even if it had just ended. */
public final class SoleWorker {
    private final ObjectProperty<@Nullable Worker<?>> current = new SimpleObjectProperty<>();

    /** The work in progress, or null. */
    public ObservableValue<@Nullable Worker<?>> current() {
        return current;
    }

    public ObservableValue<Boolean> busyProperty() {
        return current.map(worker -> true).orElse(false);
    }

    public <T> void start(Task<T> task, Consumer<T> onResult, Consumer<String> onRefusal) {
        cancel();
        current.set(task);
        Background.start(task, ifCurrent(task, onResult), ifCurrent(task, onRefusal));
    }

    /** The activity, such as "Opening a file", becomes the worker's message. */
    public <T> void run(String activity, Callable<T> work, Consumer<T> onResult, Consumer<String> onRefusal) {
        start(
                new Task<T>() {
                    @Override
                    protected T call() throws Exception {
                        updateMessage(activity);
                        return work.call();
                    }
                },
                onResult,
                onRefusal);
    }

    public void cancel() {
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
