package org.nmpcgraph.files;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonValue;

/**
 * Reads a part of a graph file that the drawing can do without.
 *
 * @param loss the sentence that opens the warning if the part is damaged
 */
record Salvage(String loss, Consumer<String> warnings) {
    <T> T of(Supplier<T> part, T ifDamaged) {
        try {
            return part.get();
        } catch (InputException damaged) {
            warnings.accept(loss + " " + damaged.getMessage());
            return ifDamaged;
        }
    }

    /** A damaged entry does not take the others with it. */
    <T> List<T> entries(JsonValue json, String field, Function<JsonValue, T> reader) {
        return of(() -> json.list(field), List.<JsonValue>of()).stream()
                .flatMap(entry -> of(() -> List.of(reader.apply(entry)), List.<T>of()).stream())
                .toList();
    }
}
