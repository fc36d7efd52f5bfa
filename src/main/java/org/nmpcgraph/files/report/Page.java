package org.nmpcgraph.files.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.notation.GraphPicture;
import org.nmpcgraph.picture.shape.LearnedShape;
import org.nmpcgraph.picture.table.ResultTable;

/** An HTML page while it is written. Every text is escaped here, and the page may load and run nothing. */
final class Page {
    private final StringBuilder body = new StringBuilder();

    Page text(String tag, String text) {
        return markup(Markup.element(tag, text));
    }

    Page text(String tag, String style, String text) {
        return markup("<" + tag + " class=\"" + style + "\">" + Markup.escape(text) + "</" + tag + ">");
    }

    Page within(String tag, String style, Runnable content) {
        markup("<" + tag + " class=\"" + style + "\">");
        content.run();
        return markup("</" + tag + ">");
    }

    Page list(String style, List<String> items) {
        return items.isEmpty() ? this : within("ul", style, () -> items.forEach(item -> text("li", item)));
    }

    /** The first row is the header. All columns but the first hold figures. */
    Page table(List<List<String>> rows) {
        return within("div", "figures", () -> {
            markup("<table>");
            for (int row = 0; row < rows.size(); row++) {
                String tag = row == 0 ? "th" : "td";
                markup(rows.get(row).stream()
                        .map(cell -> Markup.element(tag, cell))
                        .collect(Collectors.joining("", "<tr>", "</tr>")));
            }
            markup("</table>");
        });
    }

    /** With its title and its note. */
    Page table(ResultTable table) {
        return text("h3", table.title())
                .within(
                        "div",
                        "figures",
                        () -> within("table", "results", () -> {
                            within(
                                    "tr",
                                    "headings",
                                    () -> table.headings()
                                            .forEach(heading -> text("th", kindOf(heading), heading.text())));
                            table.rows()
                                    .forEach(row -> within(
                                            "tr",
                                            "row",
                                            () -> IntStream.range(0, row.size())
                                                    .forEach(column -> cell(
                                                            row.get(column),
                                                            table.headings().get(column)))));
                        }))
                .text("p", "note", table.note());
    }

    private void cell(ResultTable.Cell cell, ResultTable.Heading heading) {
        if (cell.style().isEmpty()) {
            text("td", kindOf(heading), cell.text());
        } else {
            within("td", kindOf(heading), () -> text("span", String.join(" ", cell.style()), cell.text()));
        }
    }

    private static String kindOf(ResultTable.Heading heading) {
        return heading.overFigures() ? "figure" : "words";
    }

    Page graph(GraphPicture picture) {
        return within("div", "graph", () -> markup(picture.svg()));
    }

    Page shape(LearnedShape shape) {
        return text("div", "axis", shape.verticalTitle())
                .markup(shape.svg())
                .text("div", "axis across", shape.horizontalTitle());
    }

    /** As an image of its own, since the charts' inner ids would clash in one page. */
    Page chart(ChartImage image, String description) {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        try {
            image.writeSvg(svg);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return markup("<img alt=\"" + Markup.escape(description) + "\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg.toByteArray()) + "\">");
    }

    String html(String title) {
        try (InputStream styles = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            %s
            <style>
            %s</style>
            </head>
            <body>
            %s</body>
            </html>
            """.formatted(Markup.element("title", title), new String(styles.readAllBytes(), UTF_8), body);
        } catch (IOException brokenInstallation) {
            throw new UncheckedIOException(brokenInstallation);
        }
    }

    private Page markup(String html) {
        body.append(html).append('\n');
        return this;
    }
}
