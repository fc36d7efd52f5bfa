package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.improvement.Change.Kind;
import org.nmpcgraph.series.Column;

/** The edits that bring in a cause that an output does not have: a column, another output, or the calendar. The slow
 * screen is on the free run's errors, and sees the causes that the disturbances hide from the other.
 */
record NewCauses(Outlet outlet, SearchRows rows, CauseScreen screen, CauseScreen slowScreen) {
    /** Only so many of the most promising are fitted in one round. */
    static final int MOST_FITTED = 5;

    /** A cause that could pass the test nearly always screens at least this well. */
    private static final double PROMISING = 5;

    /** A graph that holds the cause, perhaps as a driver that nothing reads yet. */
    private record Prospective(Graph graph, Parameter cause, boolean isCalendar, CauseScreen.Lead lead) {}

    Stream<Edit> all() {
        Graph graph = outlet.graph();
        List<Prospective> columns = new ArrayList<>();
        for (Parameter other : graph.outputs()) {
            if (!other.equals(outlet.output()) && !outlet.causes().contains(other)) {
                double[] values = rows.valuesOf(graph, other);
                // At its own row an output would match whatever disturbs both.
                double[] earlier = IntStream.range(0, values.length)
                        .mapToDouble(row -> row == 0 ? Double.NaN : values[row - 1])
                        .toArray();
                columns.add(new Prospective(graph, other, false, screen.leadOf(earlier, false)));
            }
        }
        for (Column column : rows.columns().usable()) {
            Parameter driver = rows.columns().driverFor(graph, column);
            if (!outlet.causes().contains(driver)) {
                CauseScreen.Lead quick = screen.leadOf(column.values(), true);
                CauseScreen.Lead slow = slowScreen.leadOf(column.values(), false);
                if (rows.followsTheClock(graph.with(driver), driver)) {
                    // Time has no delay, and any turn in its effect would only learn the past by heart.
                    quick = slowScreen.monotoneLeadOf(column.values(), false);
                    slow = quick;
                }
                columns.add(new Prospective(graph.with(driver), driver, false, quick));
                if (quick.strength() <= PROMISING || !quick.isLike(slow)) {
                    // Errors that persist make any match look strong, so these take the places that are left.
                    double rank = slow.strength() > PROMISING ? PROMISING + slow.strength() / (1 + slow.strength()) : 0;
                    columns.add(new Prospective(
                            graph.with(driver),
                            driver,
                            false,
                            new CauseScreen.Lead(rank, slow.sign(), 0, slow.turns())));
                }
            }
        }
        List<Prospective> calendar = rows.calendar().families().stream()
                .flatMap(family -> bestOf(family).stream())
                .toList();
        int choices = (int) columns.stream().map(Prospective::cause).distinct().count();
        int periods = rows.calendar().families().size();
        return Stream.concat(columns.stream(), calendar.stream())
                .filter(prospective -> prospective.lead().strength() > PROMISING)
                .sorted(Comparator.comparingDouble(
                        prospective -> -prospective.lead().strength()))
                .limit(MOST_FITTED)
                .flatMap(prospective -> editsOf(prospective, choices + (prospective.isCalendar() ? periods : 0)));
    }

    /** Of the waves of one period, only the one in the best phase is worth a fit. */
    private Optional<Prospective> bestOf(List<CalendarOptions.Option> family) {
        return family.stream()
                .flatMap(option -> {
                    Graph graph = CalendarDrivers.addDriver(outlet.graph(), option.recipe());
                    Parameter driver =
                            CalendarDrivers.driverOf(graph, option.recipe()).orElseThrow();
                    CauseScreen.Lead lead = screen.leadOf(option.values(), false);
                    boolean fits = !outlet.causes().contains(driver)
                            && !lead.turns()
                            && (lead.sign() == Sign.PLUS || !option.hasOpposite());
                    return fits ? Stream.of(new Prospective(graph, driver, true, lead)) : Stream.empty();
                })
                .max(Comparator.comparingDouble(found -> found.lead().strength()));
    }

    private Stream<Edit> editsOf(Prospective found, int choices) {
        Stream<Pathway> routes = found.isCalendar() || !found.cause().isDriver()
                ? Stream.of(Pathway.RATE, Pathway.AT_ONCE)
                : Stream.of(Pathway.RATE, Pathway.AT_ONCE, Pathway.LINGERING, Pathway.ACCUMULATING);
        // As a first cause, a lingering effect is the output's own stock over again.
        return routes.filter(route -> route.suits(outlet, rows)
                        && (route != Pathway.LINGERING || !outlet.causes().isEmpty()))
                .map(route -> editOf(found, route, choices));
    }

    private Edit editOf(Prospective found, Pathway route, int choices) {
        Parameter cause = found.cause();
        CauseScreen.Lead lead = found.lead();
        // A stock takes up to a row by itself.
        int lag = route == Pathway.AT_ONCE || cause.between() == Between.PRECEDING
                ? lead.lag()
                : Math.max(0, lead.lag() - 1);
        Graph base = found.graph();
        boolean replaces = route != Pathway.RATE && outlet.causes().isEmpty();
        Outlet target = new Outlet(base, outlet.output());
        if (replaces) {
            // The output's own dynamics stood in for a cause.
            Parameter bare = outlet.output().withInput(null);
            target = new Outlet(Removal.components(base.with(bare), Set.copyOf(Ids.of(outlet.parts()))), bare);
        }
        Pathway.Added added = route.add(target, cause, lead.sign(), lag == 0 ? Delay.NONE : new Delay.Given(lag));
        Graph graph = added.graph();
        if (cause.columnName().equals(CalendarDrivers.trend().name())) {
            graph = graph.with(((Coupling) graph.get(added.first())).withStraight(true));
        }
        String name = Labels.nameOf(cause);
        String sentence = lead.turns()
                ? outlet.name() + " also follows " + name + ", with a valley or a peak"
                : found.isCalendar()
                        ? outlet.name() + " also follows the calendar: " + name
                                + (lead.sign() == Sign.PLUS ? " raises it" : " lowers it")
                        : route.asNewCause(name, lead.sign(), outlet.name())
                                + (lag == 0 ? "" : ", about " + rows.inWords(lag) + " later");
        return new Edit(
                        found.isCalendar() ? Kind.CALENDAR : Kind.COLUMN,
                        cause.columnName() + " to " + outlet.id() + " " + List.of(lead.sign(), lag, lead.turns()) + " "
                                + route,
                        sentence + ".",
                        lead.turns() ? LinkPatterns.valley(graph, added.last()) : graph)
                .claiming(added.first(), choices * (lead.lag() == 0 ? 1 : CauseScreen.LONGEST_LAG));
    }
}
