package org.nmpcgraph.picture.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.CompositeTitle;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.TextDirection;
import org.nmpcgraph.picture.Typeface;

/** The look that all charts share, in the colours of the window's two themes. */
public record ChartStyle(
        Color background, Color text, Color muted, Color grid, Color accent, Color warning, List<Color> series) {

    public static final ChartStyle LIGHT = new ChartStyle(
            Color.WHITE,
            new Color(0x24292f),
            new Color(0x57606a),
            new Color(0xeaeef2),
            new Color(0x0969da),
            new Color(0xbf8700),
            colours(0xbc4c00, 0x1a7f37, 0x8250df, 0xbf3989, 0x1b7c83, 0x9a6700));
    public static final ChartStyle DARK = new ChartStyle(
            new Color(0x0d1117),
            new Color(0xc9d1d9),
            new Color(0x8b949e),
            new Color(0x21262d),
            new Color(0x58a6ff),
            new Color(0xd29922),
            colours(0xf0883e, 0x3fb950, 0xbc8cff, 0xf778ba, 0x39c5cf, 0xe3b341));

    private static final int LONGEST_TITLE = 60;
    private static final Pattern CLOSING_UNIT = Pattern.compile(" \\([^()]{1,24}\\)$");

    static Stroke line(float width) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    }

    static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    static Font smallFont(String text) {
        return Typeface.forText(text, Font.PLAIN, 11);
    }

    /** The user's text on one line of limited length, free of the characters that XML cannot hold. */
    static String caption(String text, int longest) {
        String line = text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+", " ");
        return TextDirection.leftToRight(Labels.shortened(line, longest));
    }

    /** A chart whose title and legend share one row where they fit, since the window has little height to spare. */
    JFreeChart frame(XYPlot plot, String title, List<LegendKey> keys) {
        restyle(plot);
        plot.setInsets(new RectangleInsets(8, 4, 2, 32));
        HeadingRow row = new HeadingRow(heading(shortened(title)), legend(keys));
        CompositeTitle top = new CompositeTitle(row.container());
        top.setPadding(0, 8, 0, 14);
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(background);
        chart.setPadding(new RectangleInsets(8, 4, 2, 0));
        chart.addSubtitle(top);
        return chart;
    }

    /** For any number of keys: they wrap below the plot. */
    void addFootLegend(JFreeChart chart, List<LegendKey> items) {
        if (!items.isEmpty()) {
            LegendTitle legend = legend(items);
            legend.setPosition(RectangleEdge.BOTTOM);
            chart.addSubtitle(legend);
        }
    }

    /** A long name is cut, and its unit is not. */
    private static String shortened(String title) {
        int unit = CLOSING_UNIT
                .matcher(title)
                .results()
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(title.length());
        return caption(
                Labels.shortened(title.substring(0, unit), LONGEST_TITLE - (title.length() - unit))
                        + title.substring(unit),
                LONGEST_TITLE);
    }

    private TextTitle heading(String title) {
        TextTitle heading = new TextTitle(title, Typeface.forText(title, Font.BOLD, 13));
        heading.setPaint(text);
        heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
        return heading;
    }

    private LegendTitle legend(List<LegendKey> items) {
        LegendItemCollection collection = LegendKey.itemsOf(items);
        LegendTitle legend = new LegendTitle(() -> collection);
        legend.setItemPaint(muted);
        legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
        return legend;
    }

    /** A stack of plots has no vertical axis, and its parts have no horizontal one. */
    void restyle(XYPlot plot) {
        plot.setBackgroundPaint(background);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(grid);
        plot.setRangeGridlineStroke(line(1));
        Stream.of(plot.getDomainAxis(), plot.getRangeAxis())
                .filter(Objects::nonNull)
                .forEach(this::restyle);
    }

    void restyle(ValueAxis axis) {
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        axis.setTickLabelFont(smallFont(""));
        axis.setTickLabelPaint(muted);
        axis.setLabelFont(smallFont(axis.getLabel() == null ? "" : axis.getLabel()));
        axis.setLabelPaint(muted);
        axis.setLabelInsets(RectangleInsets.ZERO_INSETS);
    }

    private static List<Color> colours(int... codes) {
        return IntStream.of(codes).mapToObj(Color::new).toList();
    }
}
