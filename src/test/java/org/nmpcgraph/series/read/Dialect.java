package org.nmpcgraph.series.read;

import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

/** A random way to write a table of dates and numbers with two decimals. */
final class Dialect {
    private final Random random;
    private final String separator;
    private final DecimalFormat numbers;
    private final String datePattern;
    private final String missing;
    private final boolean quoteAll;
    private final int width;

    Dialect(Random random) {
        this.random = random;
        separator = pick(",", ";", "\t", "|", " ");
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(pick(Locale.US, Locale.GERMANY, Locale.FRANCE));
        symbols.setMinusSign(pick('-', '−'));
        numbers = new DecimalFormat(pick("0.00", "#,##0.00", "0.##", "0.0000000E0"), symbols);
        datePattern = pick(
                "uuuu-MM-dd",
                "uuuu/M/d",
                "dd.MM.uuuu",
                "d/M/uuuu",
                "MM/dd/uuuu",
                "d-MMM-uuuu",
                "MMM d, uuuu",
                "uuuuMMdd");
        missing = pick("", "NA", "N/A", "NaN", ".", ":", "...", "#N/A");
        quoteAll = random.nextInt(4) == 0;
        width = separator.equals(" ") || random.nextInt(5) == 0 ? 18 : 1;
    }

    /** What settles the order of day and month, should the reader ask. */
    String dateOrder() {
        return datePattern.startsWith("d") ? "dmy" : "mdy";
    }

    byte[] write(Table table) {
        int timeAt = random.nextInt(table.columns().size() + 1);
        String ending = separator.isBlank() ? "" : pick("", separator);
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> cells = new ArrayList<>();
            for (Column column : table.columns()) {
                cells.add(Double.isNaN(column.values()[row]) ? missing : numbers.format(column.values()[row]));
            }
            cells.add(
                    timeAt,
                    LocalDate.ofEpochDay((long) table.time().at(row))
                            .format(DateTimeFormatter.ofPattern(datePattern, Locale.US)));
            rows.add(line(cells) + ending + pick("", "", "", "", "\n"));
        }
        Collections.shuffle(rows.subList(0, pick(0, rows.size())), random);
        List<String> names =
                new ArrayList<>(table.columns().stream().map(Column::name).toList());
        names.add(timeAt, "Date");
        String text =
                pick("", "Monthly report\n\n", "# exported 2021-05-04\n# by us\n", "Gauge 7, readings\n") + line(names)
                        + ending + "\n" + String.join("\n", rows) + pick("", "\n", "\n\nSource: own survey, 2021\n");
        String encoding = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        Charset charset = Charset.forName(encoding);
        if (!charset.newEncoder().canEncode(text)) {
            charset = Charset.forName("UTF-8");
        }
        String mark = switch (charset.name()) {
            case "UTF-8" -> pick("", "\uFEFF");
            case "windows-1252" -> "";
            default -> "\uFEFF";
        };
        return (mark + text.replace("\n", pick("\n", "\r\n", "\r"))).getBytes(charset);
    }

    private String line(List<String> cells) {
        return cells.stream()
                .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                .map(cell -> " ".repeat(Math.max(0, width - cell.length() - 1)) + cell)
                .collect(Collectors.joining(separator));
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
