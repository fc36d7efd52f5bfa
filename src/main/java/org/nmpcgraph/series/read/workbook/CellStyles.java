package org.nmpcgraph.series.read.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** The number format of each style of an Excel workbook. A format that the file defines overrides the built-in one. */
final class CellStyles {
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private final List<Integer> formatIds = new ArrayList<>();

    void defineFormat(int id, String code) {
        formats.put(id, CellFormat.of(code));
    }

    /** Styles are numbered from 0 in the order of these calls. */
    void addStyle(int formatId) {
        formatIds.add(formatId);
    }

    CellFormat formatOf(int style) {
        return style >= 0 && style < formatIds.size()
                ? formats.computeIfAbsent(formatIds.get(style), id -> CellFormat.of(builtInCode(id)))
                : CellFormat.NUMBER;
    }

    /** The library lacks those of the East Asian and Thai versions, of which only the kind matters. */
    private static String builtInCode(int id) {
        return switch (id) {
            case 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77, 81 -> "yyyy";
            case 32, 33, 75, 76, 78 -> "h:mm:ss";
            case 79 -> "[h]:mm:ss";
            case 80 -> "mm:ss.0";
            case 67, 68 -> "0%";
            case 23, 24, 25, 26 -> "0";
            default -> Objects.toString(BuiltinFormats.getBuiltinFormat(id), "0");
        };
    }
}
