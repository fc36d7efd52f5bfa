package org.nmpcgraph.files.xmile;

import java.util.regex.Pattern;

/** Units as XMILE reads them: names joined by operators. The empty text stands for an unknown unit. */
final class UnitText {
    private static final String NAME = "\\p{L}[\\p{L}\\d_]*";
    private static final String FACTOR = "(1|" + NAME + "(\\^\\d+)?)";
    private static final Pattern EXPRESSION = Pattern.compile(FACTOR + "( ?[*/] ?" + FACTOR + "){0,9}");

    private UnitText() {}

    /** What is no such expression, such as "%" or "kg per head", becomes one quoted name. */
    static String of(String typed) {
        String unit = typed.strip();
        return unit.isEmpty() || EXPRESSION.matcher(unit).matches()
                ? unit
                : '"' + unit.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    static String per(String unit, String time) {
        return unit.isEmpty() ? "" : unit + "/" + time;
    }

    /** Plain numbers have no unit but their column's header, as in "year". */
    static String ofTimeColumn(String header) {
        return header.matches(NAME) ? header : "periods";
    }
}
