package org.nmpcgraph.series.read.options;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.spelling.Names;

/** Finds the sheets and columns that an option names. */
public final class OptionReferences {
    private OptionReferences() {}

    /** How an option names this column: by its name if that is safe, else by its number. */
    public static String referenceTo(int index, List<String> names) {
        String name = names.get(index);
        boolean safe = !name.isEmpty() && !name.contains(",") && !name.equals("none") && names.indexOf(name) == index;
        return safe ? name : Integer.toString(index + 1);
    }

    /** Finds one by its name, exact or loose, or by its number from 1. */
    public static int indexOf(String choice, List<String> names, String noun) {
        int index = names.indexOf(choice);
        if (index < 0) {
            index = names.stream().map(Names::key).toList().indexOf(Names.key(choice));
        }
        if (index < 0 && choice.matches("\\d{1,6}")) {
            index = Integer.parseInt(choice) - 1;
        }
        if (index < 0 || index >= names.size()) {
            throw new InputException("There is no " + noun + " “" + choice + "”, only " + Names.listed(names) + ".");
        }
        return index;
    }

    /** Finds several, separated by commas. A name that itself holds a comma stands alone, or is given by number. */
    public static IntStream indicesOf(String choice, List<String> names) {
        Stream<String> choices = names.contains(choice) ? Stream.of(choice) : Stream.of(choice.split(",", -1));
        return choices.mapToInt(one -> indexOf(one.strip(), names, "column")).distinct();
    }
}
