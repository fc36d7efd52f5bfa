package org.nmpcgraph.series.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.spelling.Names;

/** Turns one sheet of an .xlsx workbook into cells. */
final class Workbook {
    private static final long ALWAYS_HARMLESS_BYTES = 16 << 20;

    /** A sheet with fewer numbers and dates than this is taken for notes, if another has more. */
    private static final int VALUES_OF_A_TABLE = 6;

    private static final int SAMPLED_ROWS = 100;

    private Workbook() {}

    static Grid read(Path file, Findings findings) {
        try {
            // Some programs write no styles, and the library fails if it is asked for them then.
            boolean styled = partsWithinLimit(file, findings).stream().anyMatch(part -> part.endsWith("styles.xml"));
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true))) {
                return chosenSheet(workbook, findings);
            }
        } catch (InputException | CancellationException own) {
            throw own;
        } catch (IOException | RuntimeException damage) {
            // The library reports damage through whatever exception its parser meets first.
            throw new InputException(
                    "This is not a readable .xlsx workbook. It is damaged, in the Strict Open XML form, or another kind"
                            + " of archive. Save it again as .xlsx or CSV.",
                    damage);
        }
    }

    /** The parts' names. Each is unpacked once and not kept, because the sizes that an archive declares may be false. */
    private static List<String> partsWithinLimit(Path file, Findings findings) throws IOException {
        long limit = Math.min(
                (long) Limits.INFLATED_MEGABYTES << 20,
                Math.max(ALWAYS_HARMLESS_BYTES, Limits.INFLATION * Files.size(file)));
        byte[] scratch = new byte[1 << 16];
        long inflated = 0;
        try (ZipFile archive = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                try (InputStream part = archive.getInputStream(entry)) {
                    for (int count = part.read(scratch); count >= 0; count = part.read(scratch)) {
                        findings.checkCancelled();
                        inflated += count;
                        if (inflated > limit) {
                            throw Limits.exceeded("The workbook unpacks to", limit >> 20, "MB for a file of its size");
                        }
                    }
                }
            }
            return archive.stream().map(ZipEntry::getName).toList();
        }
    }

    private static Grid chosenSheet(ReadableWorkbook workbook, Findings findings) throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        findings.foundSheets(names);
        Optional<String> chosen = findings.chosen(Setting.SHEET);
        if (chosen.isPresent()) {
            return cells(workbook, sheets.get(Choices.indexOf(chosen.get(), names, "sheet")), findings);
        }
        Sheet best = sheets.get(0);
        Grid bestCells = new Grid.Builder(Grid.Form.SHEET).build();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE && valueCount(bestCells) < VALUES_OF_A_TABLE) {
                Grid cells = cells(workbook, sheet, findings);
                if (bestCells.rowCount() == 0 || valueCount(cells) > valueCount(bestCells)) {
                    best = sheet;
                    bestCells = cells;
                }
            }
        }
        findings.guessed(Setting.SHEET, best.getName());
        if (sheets.size() > 1) {
            findings.notice("Sheet “" + best.getName() + "” was read. The workbook has " + Names.listed(names) + " ("
                    + Setting.SHEET.option() + ").");
        }
        return bestCells;
    }

    private static long valueCount(Grid grid) {
        return Samples.spread(grid.rowCount(), SAMPLED_ROWS)
                .mapToLong(row -> grid.row(row).stream()
                        .filter(cell -> CellKind.of(cell).isValue())
                        .count())
                .sum();
    }

    private static Grid cells(ReadableWorkbook workbook, Sheet sheet, Findings findings) throws IOException {
        Grid.Builder grid = new Grid.Builder(Grid.Form.SHEET);
        SheetCells spelling = new SheetCells(workbook.isDate1904());
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                // A sheet does not tell its length beforehand, so progress only approaches its share.
                findings.advance(TextFile.SPLITTING_SHARE * row.getRowNum() / (row.getRowNum() + 100_000.0));
                List<String> cells = row.stream().map(spelling::textOf).toList();
                int end = cells.size();
                while (end > 0 && cells.get(end - 1).isEmpty()) {
                    end--;
                }
                grid.beginRow(row.getRowNum());
                cells.subList(0, end).forEach(grid::add);
            });
        }
        return grid.build();
    }
}
