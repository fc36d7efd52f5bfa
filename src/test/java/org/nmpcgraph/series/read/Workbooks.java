package org.nmpcgraph.series.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes small workbooks for tests. */
public final class Workbooks {
    private Workbooks() {}

    public static byte[] of(Consumer<Workbook> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** Fills a row from its second column on, as tables in sheets often stand. */
    public static void row(Worksheet sheet, int row, Object... cells) {
        for (int index = 0; index < cells.length; index++) {
            if (cells[index] instanceof Number number) {
                sheet.value(row, index + 1, number);
            } else if (cells[index] instanceof LocalDate date) {
                sheet.value(row, index + 1, date);
                sheet.style(row, index + 1).format("dd/mm/yy").set();
            } else {
                sheet.value(row, index + 1, (String) cells[index]);
            }
        }
    }

    /** The workbook with the text of each of its parts changed. */
    static byte[] edited(byte[] workbook, UnaryOperator<String> edit) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(edit.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** Only the parts that no reader can do without. */
    static byte[] bare(String rows) {
        return bare(rows, Map.of());
    }

    static byte[] bare(String rows, Map<String, String> moreParts) {
        Map<String, String> parts = new HashMap<>(moreParts);
        parts.putAll(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/"
                        + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Data' sheetId='1' r:id='one'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='one' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
        return zipped(parts);
    }

    static byte[] zipped(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream archive = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                archive.putNextEntry(new ZipEntry(part.getKey()));
                archive.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static byte[] sample() {
        return of(workbook -> {
            row(workbook.newWorksheet("Read me"), 0, "Version", 2);
            Worksheet data = workbook.newWorksheet("Data");
            row(data, 0, "Readings");
            row(data, 2, "time", "Rain", "Höhe");
            row(data, 3, LocalDate.of(2020, 1, 1), 1.5, 1200.25);
            row(data, 4, LocalDate.of(2020, 2, 1), "#N/A", -3);
            row(data, 5, LocalDate.of(2020, 3, 1), 0, "4");
            Worksheet other = workbook.newWorksheet("Other");
            row(other, 0, "t", "x");
            row(other, 1, 0, 14.847);
            row(other, 2, 1, "0,5");
        });
    }
}
