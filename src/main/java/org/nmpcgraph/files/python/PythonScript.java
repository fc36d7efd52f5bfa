package org.nmpcgraph.files.python;

import static org.nmpcgraph.files.python.PythonNotation.comment;
import static org.nmpcgraph.files.python.PythonNotation.list;
import static org.nmpcgraph.files.python.PythonNotation.literal;
import static org.nmpcgraph.files.python.PythonNotation.quoted;
import static org.nmpcgraph.files.python.PythonNotation.quotedName;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.files.equations.Equation;
import org.nmpcgraph.files.equations.Fit;
import org.nmpcgraph.files.equations.Learned;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Prospect;
import org.nmpcgraph.files.equations.Series;
import org.nmpcgraph.files.equations.Unknown;
import org.nmpcgraph.files.equations.run.Deviation;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.files.equations.run.Newton;
import org.nmpcgraph.files.equations.run.Rehearsal;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.UnusedNames;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Names;

/** Writes a listing into {@code script.py}, which reads a future and steps the equations through it. */
public final class PythonScript {
    private static final String PLACE = "# THE MODEL";
    private static final String INDENT = "    ";
    private static final int HOURS_A_DAY = 24;

    private final Listing listing;
    private final PythonNotation python = new PythonNotation();
    private final List<String> lines = new ArrayList<>();

    private PythonScript(Listing listing) {
        this.listing = listing;
    }

    /** Tries the equations out, which may take seconds. */
    public static Export of(Prospect prospect) {
        Listing listing = Listing.fromOrigin(prospect);
        Rehearsal rehearsal = new Rehearsal(prospect, listing);
        Deviation deviation = rehearsal.deviation(fit -> new Newton());
        List<String> remarks = List.of(rehearsal.inWords(deviation));
        PythonScript script = new PythonScript(listing);
        Stream.concat(prospect.inWords().stream(), remarks.stream())
                .forEach(paragraph -> script.lines.addAll(comment("", paragraph)));
        script.addTime();
        script.add(
                "# Of a table with several records, only the rows of this one are read.",
                "RECORD_COLUMN, RECORD = " + quoted(prospect.records().column()) + ", "
                        + quoted(String.join("", prospect.records().names())));
        script.addSeries();
        script.addFits();
        script.addResults();
        listing.tables().forEach(script::addTable);
        return Export.ofText(template().replace(PLACE, String.join("\n", script.lines)), deviation, remarks);
    }

    private static String template() {
        try (InputStream text = Objects.requireNonNull(PythonScript.class.getResourceAsStream("script.py"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private void addTime() {
        Model model = listing.model();
        String origin = listing.time().label(listing.origin());
        add(
                "",
                "ORIGIN = " + quoted(origin),
                "TIME_COLUMN = " + quoted(listing.time().name()),
                "CLOCK = " + quoted(model.clock().name().toLowerCase(Locale.ROOT)),
                "PAST_TIMES = "
                        + PythonNotation.bracketed(
                                "",
                                "[]",
                                Arrays.stream(listing.times(), 0, listing.origin() + 1)
                                        .mapToObj(PythonNotation::literal)),
                "USUAL_STEP = " + literal(model.scaling().timeStep()),
                "STEPS_A_ROW = " + model.substeps(),
                "MOST_STEPS_A_ROW = " + Timeline.MOST_STEPS_PER_ROW);
        add(
                "# From which day on the local clock is how many hours ahead of UTC. Empty if times have no zone.",
                "UTC_OFFSETS = [" + (origin.endsWith("Z") ? offsets() : "") + "]");
    }

    private String offsets() {
        TimeAxis time = listing.time();
        IntToDoubleFunction hours =
                row -> Math.rint(60 * HOURS_A_DAY * (time.onTheLocalClock(row) - time.at(row))) / 60;
        return IntStream.range(0, time.size())
                .filter(row -> row == 0 || hours.applyAsDouble(row) != hours.applyAsDouble(row - 1))
                .mapToObj(row -> "(" + (row == 0 ? "-inf" : literal(time.at(row))) + ", "
                        + literal(hours.applyAsDouble(row)) + ")")
                .collect(Collectors.joining(", "));
    }

    private void addSeries() {
        add("", "SERIES = {");
        for (Series series : listing.series()) {
            lines.addAll(comment(INDENT, series.remark()));
            add(INDENT + quotedName(series.name()) + ": Series("
                    + quoted(series.between().name().toLowerCase(Locale.ROOT))
                    + (series.past().length > 0 ? ", past=" + list(INDENT, series.past()) : "")
                    + (series.isInput() ? inputOf(series) : "") + "),");
        }
        add(
                "}",
                "SIGNALS = ["
                        + listing.signals().stream()
                                .map(signal -> quotedName(signal.name()))
                                .collect(Collectors.joining(", "))
                        + "]");
        add(
                "",
                "",
                "def add_series(rows, ahead):",
                INDENT + "\"\"\"What follows from the drivers and from time alone.\"\"\"");
        for (Series series : listing.series()) {
            series.rule().ifPresent(rule -> {
                String variable = python.name(series.name());
                String rows = series.isInput()
                        ? "(at for at in ahead if math.isnan(" + variable + "))"
                        : series.past().length > 0 ? "ahead" : "rows";
                add(
                        INDENT + "for at in " + rows + ":",
                        python.assignment(INDENT + INDENT, series.name(), python.of(rule)));
            });
        }
    }

    /** A driver goes by its column, its name or its id, unless that is another's column. */
    private String inputOf(Series series) {
        Parameter driver = series.owner().orElseThrow();
        boolean isInGraph = listing.model().graph().find(driver.id()).isPresent();
        Set<String> columns = listing.series().stream()
                .flatMap(own -> own.owner().stream())
                .map(own -> Names.key(own.columnName()))
                .collect(Collectors.toSet());
        Stream<String> others =
                Stream.of(driver.name(), driver.id()).filter(name -> isInGraph && !columns.contains(Names.key(name)));
        return ", headers=["
                + Stream.concat(Stream.of(driver.columnName()), others)
                        .distinct()
                        .map(PythonNotation::quoted)
                        .collect(Collectors.joining(", "))
                + "]"
                + (isInGraph ? ", needed=True" : "") + (series.rule().isPresent() ? ", computed=True" : "")
                + (series.scores().isEmpty()
                        ? ""
                        : series.scores().entrySet().stream()
                                .map(own ->
                                        INDENT + INDENT + quoted(own.getKey()) + ": " + literal(own.getValue()) + ",\n")
                                .collect(Collectors.joining("", ", scores={\n", INDENT + "}")));
    }

    private void addFits() {
        for (Fit fit : listing.fits()) {
            add(
                    "",
                    "",
                    "def fit_" + fit.number() + "(at):",
                    INDENT + "\"\"\"One fit of the graph. Returns the formula of each of its unknowns.\"\"\"");
            fit.equations().forEach(this::addEquation);
            add(INDENT + "return [");
            for (Unknown unknown : fit.unknowns()) {
                lines.addAll(comment(
                        INDENT + INDENT,
                        (unknown.kind() == Unknown.Kind.STOCK ? "The rate of " : "") + unknown.name() + ". "
                                + unknown.equation().remark()));
                add(INDENT + INDENT + python.of(unknown.equation().formula()) + ",");
            }
            add(INDENT + "]");
        }
        add("", "", "FITS = [");
        for (Fit fit : listing.fits()) {
            add(INDENT + "(fit_" + fit.number() + ", [");
            fit.unknowns().forEach(unknown -> add(INDENT + INDENT + declarationOf(unknown) + ","));
            add(INDENT + "]),");
        }
        add("]");
    }

    private static String declarationOf(Unknown unknown) {
        Range range = unknown.range();
        return "Unknown(" + quoted(unknown.kind().name().toLowerCase(Locale.ROOT)) + ", " + quotedName(unknown.name())
                + ", at_origin=" + literal(unknown.atOrigin())
                + ", spread=" + Numerals.rounded(unknown.spread(), 3)
                + (Double.isFinite(range.min()) ? ", low=" + literal(range.min()) : "")
                + (Double.isFinite(range.max()) ? ", high=" + literal(range.max()) : "") + ")";
    }

    private void addResults() {
        add("", "", "def add_results(at):", INDENT + "\"\"\"Each parameter in its own unit.\"\"\"");
        listing.results().forEach(this::addEquation);
        add("", "", "OUTPUTS = {");
        Set<String> taken = new HashSet<>(Set.of("time"));
        listing.outputs().forEach((name, parameter) -> {
            String title = UnusedNames.unused(taken, Labels.nameOf(parameter));
            taken.add(title);
            add(INDENT + quoted(title) + ": " + quotedName(name) + ",");
        });
        add("}");
    }

    private void addEquation(Equation equation) {
        lines.addAll(comment(INDENT, equation.remark()));
        add(python.assignment(INDENT, equation.name(), python.of(equation.formula())));
    }

    private void addTable(Learned table) {
        String opening = PythonNotation.tableName(table) + " = ";
        add("");
        if (table instanceof Learned.Spline spline) {
            lines.addAll(comment("", spline.heading()));
            int axes = spline.inputTitles().size();
            add(
                    opening + "{",
                    INDENT + "\"knots\": ["
                            + each(axes, axis -> list(INDENT, spline.knots(axis).breakpoints())) + "],",
                    INDENT + "\"slopes_beyond\": ["
                            + each(
                                    axes,
                                    axis -> "("
                                            + each(
                                                    2,
                                                    side -> Numerals.rounded(
                                                            spline.slopeBeyond(
                                                                    axis, side == 0 ? Sign.MINUS : Sign.PLUS),
                                                            10))
                                            + ")")
                            + "],",
                    INDENT + "\"coefficients\": "
                            + list(INDENT, spline.function().coefficients()) + ",",
                    "}");
        } else if (table instanceof Learned.Waves waves) {
            add("# For each harmonic, the sizes of its sine and its cosine.", opening + "{");
            IntStream.range(0, waves.sizes().length / 2)
                    .forEach(wave -> add(INDENT + (waves.firstHarmonic() + wave) + ": "
                            + list(INDENT, Arrays.copyOfRange(waves.sizes(), 2 * wave, 2 * wave + 2)) + ","));
            add("}");
        } else if (table instanceof Learned.Dated dated) {
            add(opening
                    + PythonNotation.bracketed(
                            "",
                            "{}",
                            dated.values().entrySet().stream()
                                    .map(own -> quoted(LocalDate.ofEpochDay(
                                                            own.getKey().longValue())
                                                    .toString()) + ":" + Numerals.rounded(own.getValue(), 7))));
        } else {
            add(opening + list("", ((Learned.Slots) table).values()));
        }
    }

    private static String each(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }

    private void add(String... more) {
        lines.addAll(List.of(more));
    }
}
