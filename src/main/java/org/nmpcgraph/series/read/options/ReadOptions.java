package org.nmpcgraph.series.read.options;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.nmpcgraph.fault.InputException;

/**
 * What the user has settled about reading one file. The reader works out the rest.
 *
 * @param settings values by {@link Setting#key()}, as a graph file stores them
 */
public record ReadOptions(Map<String, String> settings) {
    public static final ReadOptions AUTOMATIC = new ReadOptions(Map.of());

    /**
     * Checks the settings.
     *
     * @throws InputException if a key or a value is unknown
     */
    public ReadOptions {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        settings.forEach((key, value) -> Setting.withKey(key)
                .orElseThrow(() -> new InputException("There is no reading option “" + key + "”."))
                .check(value));
    }

    public Optional<String> get(Setting setting) {
        return Optional.ofNullable(settings.get(setting.key()));
    }

    /** Settles one setting, or with an empty value leaves it to the reader again. */
    public ReadOptions with(Setting setting, String value) {
        Map<String, String> changed = new TreeMap<>(settings);
        if (value.isEmpty()) {
            changed.remove(setting.key());
        } else {
            changed.put(setting.key(), value);
        }
        return new ReadOptions(changed);
    }

    /** These options, and the others' for whatever these leave open. */
    public ReadOptions over(ReadOptions others) {
        Map<String, String> both = new TreeMap<>(others.settings);
        both.putAll(settings);
        return new ReadOptions(both);
    }
}
