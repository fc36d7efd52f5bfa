package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Coupling;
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
    static final double PROMISING = 5;

    /** A graph that holds the cause, perhaps as a driver that nothing reads yet. */
    private record Prospective(Graph graph, Parameter cause, boolean isCalendar, CauseScreen.Lead lead) {}

    Stream<Edit> all() {
        Graph graph = outlet.graph();
        List<Prospective> columns = new ArrayList<>();
        for (Parameter other : graph.outputs()) {
            if (!other.equals(outlet.output()) && !outlet.causes().contains(other)) {
                // At its own row an output would match whatever disturbs both.
                double[] earlier = CauseScreen.lastBefore(rows.valuesOf(graph, other));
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
        Stream<Pathway> routes =
                found.isCalendar() || isTime(found) || !found.cause().isDriver()
                        ? Stream.of(Pathway.RATE, Pathway.AT_ONCE)
                        : Stream.of(Pathway.RATE, Pathway.AT_ONCE, Pathway.LINGERING, Pathway.ACCUMULATING);
        boolean isContrary = isContrary(found);
        return routes.filter(route -> route.suits(outlet, rows))
                .map(route -> editOf(found, route, choices).contrary(isContrary));
    }

    private boolean isTime(Prospective found) {
        return found.cause().isDriver() && rows.isTime(found.graph(), found.cause());
    }

    private Edit editOf(Prospective found, Pathway route, int choices) {
        Parameter cause = found.cause();
        CauseScreen.Lead lead = found.lead();
        int lag = route.delayFor(cause, lead.lag());
        Graph base = found.graph();
        boolean replaces = (route == Pathway.AT_ONCE || route == Pathway.ACCUMULATING)
                && outlet.causes().isEmpty();
        Outlet target = new Outlet(base, outlet.output());
        if (replaces) {
            // The output's own dynamics stood in for a cause.
            Parameter bare = outlet.output().withInput(null);
            target = new Outlet(Removal.components(base.with(bare), Set.copyOf(Ids.of(outlet.parts()))), bare);
        }
        Pathway.Added added = route.add(target, cause, lead.sign(), TimingEdits.ofRows(lag));
        Graph graph = added.graph();
        if (isTime(found)) {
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
                .claiming(added.first())
                .among(choices * (lead.lag() == 0 && !lead.turns() ? 1 : CauseScreen.LONGEST_LAG))
                .with(isTime(found) ? Edit.Memory.TREND : route.memory());
    }

    private boolean isContrary(Prospective found) {
        if (found.isCalendar() || found.lead().turns() || outlet.causes().isEmpty()) {
            return false;
        }
        double[] output = rows.choosingValuesOf(outlet.graph(), outlet.output());
        CauseScreen.Lead alone = new CauseScreen(output, CauseScreen.pastOf(output))
                .monotoneLeadOf(rows.valuesOf(found.graph(), found.cause()), false);
        return alone.strength() > PROMISING && alone.sign() != found.lead().sign();
    }
}
