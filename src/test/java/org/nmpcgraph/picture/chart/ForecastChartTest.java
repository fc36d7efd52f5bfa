package org.nmpcgraph.picture.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.IntervalXYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.TimeAxis;
import org.w3c.dom.NodeList;

class ForecastChartTest {
    private static final long DAY = 86_400_000;
    private static final Parameter LEVEL = Parameter.of("level", "Level").withUnit("m");

    @Test
    void aLongSeriesIsThinnedWithoutLosingItsOnePeak() {
        ForecastChart chart = chartOf(outlook(LEVEL, numbers(100_000), row -> row == 54_321 ? 9 : Math.sin(row)));

        XYPlot plot = chart.chart().getXYPlot();
        assertThat(pointsOn(plot)).isLessThan(4000);
        assertThat(plot.getRangeAxis().getUpperBound()).isGreaterThan(9);
    }

    @Test
    void zoomingInBringsBackEveryRowAndFitsTheValues() {
        ForecastChart chart = chartOf(outlook(LEVEL, numbers(100_000), row -> row));

        chart.show(new Range(1000, 1200));

        XYPlot plot = chart.chart().getXYPlot();
        assertThat(pointsOn(plot)).isBetween(2 * 201, 2 * 203);
        assertThat(plot.getRangeAxis().getRange().getLength()).isBetween(200.0, 250.0);
    }

    @Test
    void theBandOpensFromTheLineAtTheOrigin() {
        IntervalXYDataset band = (IntervalXYDataset) chartOf(outlook(LEVEL, numbers(8), row -> 10 * row))
                .chart()
                .getXYPlot()
                .getDataset(0);

        assertThat(List.of(band.getXValue(0, 0), band.getStartYValue(0, 0), band.getEndYValue(0, 0)))
                .containsExactly(6.0, 60.0, 60.0);
    }

    @Test
    void theViewCannotLeaveTheData() {
        ForecastChart chart = chartOf(outlook(LEVEL, numbers(100), row -> row));

        chart.show(new Range(500, 520));

        Range shown = chart.chart().getXYPlot().getDomainAxis().getRange();
        assertThat(shown.getUpperBound()).isEqualTo(chart.extent().getUpperBound());
        assertThat(shown.getLength()).isEqualTo(20);
    }

    @Test
    void readoutsTellFitFromForecastAndNameExtrapolation() {
        Outlook outlook = outlook(LEVEL, days(100), row -> row + 0.5);
        Arrays.fill(outlook.forecast().extrapolated(), 90, 93, true);
        ForecastChart chart = chartOf(outlook);

        assertThat(chart.readAt(10.2).orElseThrow().text()).isEqualTo("1970-01-11\nMeasured: 10.5 m\nFit: 10.5 m");
        assertThat(chart.readAt(90.6).orElseThrow().text())
                .startsWith("1970-04-02\nForecast: 91.5 m\n90% band: 82.35 to 100.65 m\nExtrapolated");
        assertThat(chart.chart().getXYPlot().getDomainMarkers(Layer.BACKGROUND).size())
                .isEqualTo(3);
    }

    @Test
    void anSvgKeepsNamesAsTextWhateverTheLocaleAndZone() throws Exception {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Honolulu"));
            Parameter odd = Parameter.of("odd", "<b>&\"\u0001土").withMeasured(false);

            assertThat(textsOf(outlook(odd, days(365), row -> row / 365.0)))
                    .contains("<b>&\" 土 (latent)", "0.4", "May 1970", "origin 1970-10-01", "90% band");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-12, 0, 4e-11", "1e12, 0, 4e13", "0, 0, 0", "0, 7, 7"})
    void tinyHugeAndConstantValuesGetReadableTicks(double slope, double offset, String tick) throws Exception {
        assertThat(textsOf(outlook(LEVEL, days(100), row -> offset + slope * row)))
                .contains(tick);
    }

    @Test
    void aPngShowsTheForecastInItsColour() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        imageOf(outlook(LEVEL, days(100), row -> row)).writePng(out);

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        int x = image.getWidth() * 9 / 10;
        assertThat(IntStream.range(100, image.getHeight()).map(y -> image.getRGB(x, y)))
                .contains(ChartStyle.LIGHT.accent().getRGB());
    }

    @ParameterizedTest
    @CsvSource({"1, Apr 2001, origin Jul 2001", "3, 2001 Q4, origin 2002 Q3", "12, 2004, origin 2007"})
    void rowsThatArePeriodsAreNamedAsPeriods(int months, String fourth, String origin) throws Exception {
        long[] starts = LongStream.range(0, 8)
                .map(row -> LocalDate.of(2001, 1, 1).plusMonths(months * row).toEpochDay() * DAY)
                .toArray();
        TimeAxis time = TimeAxis.ofCalendar("period", starts, false);
        Outlook outlook = outlook(LEVEL, time, row -> row);

        assertThat(chartOf(outlook).readAt(time.at(3)).orElseThrow().text()).startsWith(fourth + "\n");
        assertThat(textsOf(outlook)).contains(fourth, origin);
    }

    @Test
    void aScenarioKeepsItsLongNameAndMayHaveDiverged() throws Exception {
        Outlook plain = outlook(LEVEL.withName("Level ".repeat(20)), days(100), row -> row);
        String name = "Half the rain, as in the drought summer of 2018";
        Outlook outlook = new Outlook(
                plain.forecast(),
                plain.track(),
                "forecast",
                List.of(new Outlook.Overlay(name, 0, series(days(100), row -> Double.NaN))));

        assertThat(textsOf(outlook)).contains(name).anyMatch(title -> title.endsWith("… (m)"));
        assertThat(chartOf(outlook).readAt(90).orElseThrow().text()).contains(name + ": –");
    }

    @Test
    void aCrowdedZigzagIsPaintedSolid() {
        BufferedImage image = chartOf(outlook(LEVEL, numbers(100_000), row -> 2 + row % 2))
                .chart()
                .createBufferedImage(600, 300);

        assertThat(IntStream.range(480, 560).map(x -> image.getRGB(x, 170) >> 16 & 0xff))
                .allMatch(red -> red < 80);
    }

    private static List<String> textsOf(Outlook outlook) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        imageOf(outlook).writeSvg(out);
        DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultInstance();
        xml.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        NodeList texts = xml.newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(index -> texts.item(index).getTextContent())
                .toList();
    }

    private static ChartImage imageOf(Outlook outlook) {
        return new ChartImage(List.of(chartOf(outlook).chart()));
    }

    private static ForecastChart chartOf(Outlook outlook) {
        return new ForecastChart(outlook, ChartStyle.LIGHT);
    }

    private static int pointsOn(XYPlot plot) {
        return IntStream.range(0, plot.getDatasetCount())
                .map(layer -> plot.getDataset(layer).getItemCount(0))
                .sum();
    }

    /** The last quarter is forecast, with a band of a tenth. */
    private static Outlook outlook(Parameter parameter, TimeAxis time, IntToDoubleFunction value) {
        int origin = time.size() * 3 / 4;
        Track track = new Track(
                parameter,
                series(time, row -> row > origin ? Double.NaN : value.applyAsDouble(row)),
                series(time, value),
                series(time, row -> row > origin ? 0.9 * value.applyAsDouble(row) : Double.NaN),
                series(time, row -> row > origin ? 1.1 * value.applyAsDouble(row) : Double.NaN));
        return new Outlook(new Forecast(time, origin, List.of(track), new boolean[time.size()], List.of()), track);
    }

    private static double[] series(TimeAxis time, IntToDoubleFunction value) {
        return IntStream.range(0, time.size()).mapToDouble(value).toArray();
    }

    private static TimeAxis numbers(int rows) {
        return TimeAxis.ofNumbers("t", IntStream.range(0, rows).asDoubleStream().toArray());
    }

    private static TimeAxis days(int rows) {
        return TimeAxis.ofCalendar(
                "date", LongStream.range(0, rows).map(day -> day * DAY).toArray(), false);
    }
}
