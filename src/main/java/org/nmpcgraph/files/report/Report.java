package org.nmpcgraph.files.report;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.evidence.backtest.BacktestOptions;
import org.nmpcgraph.evidence.backtest.Backtester;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/**
 * All that a report can show. Where a part is absent, the page says so.
 *
 * @param graph with a model, the one that it was calibrated for
 * @param remarks what the reader should know first, a sentence each
 */
public record Report(
        Graph graph,
        Optional<CalibratedModel> model,
        Optional<Backtest> backtest,
        Optional<RecordForecasts> prospect,
        Questions questions,
        Answered answered,
        List<String> remarks) {

    /** To be said before a report that {@link #carriesData} is written. */
    public static final String CARRIES_DATA = "The report holds your data: its charts show the measured values.";

    /** A backtest for a report keeps what it has after this time, and says so. */
    private static final Duration LONGEST_BACKTEST = Duration.ofMinutes(1);

    public Report {
        remarks = List.copyOf(remarks);
    }

    public static Report of(Graph graph) {
        return new Report(
                graph, Optional.empty(), Optional.empty(), Optional.empty(), Questions.NONE, Answered.NONE, List.of());
    }

    /** Shows the drawing as it is now if the model is still for it, and otherwise the graph that was calibrated. */
    public static Report of(LastModel last, Graph drawing) {
        boolean current = last.isFor(drawing);
        return new Report(
                current
                        ? drawing.withCategoryScores(last.model().graph().categoryScores())
                        : last.model().graph(),
                Optional.of(last.calibrated()),
                Optional.empty(),
                Optional.empty(),
                Questions.NONE,
                Answered.NONE,
                current
                        ? List.of()
                        : List.of("The graph was edited after its last calibration. It is shown as it was then."));
    }

    public Report with(Backtest newBacktest) {
        return new Report(graph, model, Optional.of(newBacktest), prospect, questions, answered, remarks);
    }

    public Report with(ScenarioForecast newProspect) {
        return with(RecordForecasts.of(newProspect));
    }

    public Report with(RecordForecasts newProspect) {
        return new Report(graph, model, backtest, Optional.of(newProspect), questions, answered, remarks);
    }

    /** They are answered for the prospect's scenario when the page is written. */
    public Report asking(Questions newQuestions) {
        return new Report(graph, model, backtest, prospect, newQuestions, answered, remarks);
    }

    public Report remarking(String sentence) {
        return new Report(
                graph,
                model,
                backtest,
                prospect,
                questions,
                answered,
                Stream.concat(remarks.stream(), Stream.of(sentence)).toList());
    }

    /**
     * Backtests the model's graph with the model's method and seed, which is slow. If the data do not allow it, the
     * report says why.
     *
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public Report backtestedOn(Table table, CalibrationListener listener) {
        CalibrationOptions options = model.orElseThrow()
                .options()
                .withThreads(CalibrationOptions.defaults().threads())
                .withTimeLimit(LONGEST_BACKTEST);
        try {
            return with(Backtester.run(graph, table, BacktestOptions.of(options), listener));
        } catch (InputException unsuitable) {
            return remarking("No backtest could be made. " + unsuitable.getMessage());
        }
    }

    /**
     * Answers the saved event, budget and issued forecasts, which may be slow.
     *
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public Report answeredOn(Table table, CalibrationListener listener) {
        CalibrationOptions defaults = CalibrationOptions.defaults();
        CalibrationOptions options = model.map(
                        own -> own.options().withThreads(defaults.threads()).withTimeLimit(null))
                .orElse(defaults);
        return new Report(
                graph,
                model,
                backtest,
                prospect,
                questions,
                Answered.of(questions.decisions(), graph, table, prospect, options, listener),
                remarks);
    }

    public boolean carriesData() {
        return prospect.isPresent()
                || backtest.isPresent()
                || questions.decisions().needData();
    }

    /** One page that needs no other file and no network. */
    public String html() {
        String title = graph.name().isBlank() ? "Untitled graph" : graph.name();
        Page page = new Page().text("h1", title).list("warnings", remarks);
        model.ifPresentOrElse(
                calibrated -> VerdictSection.write(calibrated, page),
                () -> page.text("p", "absent", "This graph is a hypothesis that has not been calibrated on data."));
        DecisionsSection.write(answered, page);
        GraphSection.write(graph, model, page);
        if (model.isPresent()) {
            page.text("h2", "Forecast");
            prospect.ifPresent(shown ->
                    DecisionsSection.writeTotals(shown, questions.decisions().summed(), page));
            prospect.ifPresentOrElse(
                    shown -> ForecastSection.write(shown, questions, page),
                    () -> page.text(
                            "p",
                            "absent",
                            "This report was made without data that suit the model, so it has no forecast."));
            PatternsSection.write(model.get().model(), prospect, page);
            page.text("h2", "Backtest");
            backtest.ifPresentOrElse(
                    result -> BacktestSection.write(result, page),
                    () -> page.text("p", "absent", "This report was made without a backtest."));
            FormulasSection.write(model.get(), page);
            ShapesSection.write(model.get().model(), page);
        }
        return page.text("footer", "Made with " + Product.nameAndVersion() + ".")
                .html(title);
    }
}
