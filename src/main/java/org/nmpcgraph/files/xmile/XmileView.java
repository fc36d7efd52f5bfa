package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nmpcgraph.files.xmile.DiagramGrid.Cell;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.picture.layout.AutoLayout;
import org.nmpcgraph.xml.XmlElement;

/**
 * The stock-and-flow diagram. Its parts lie one below the other, each in the user's layout: one for each fit, and the
 * last for the parameters that pool them. What a part reads from another appears in it as an alias.
 */
final class XmileView {
    private static final int CELL_WIDTH = 130;
    private static final int CELL_HEIGHT = 80;

    /** In degrees. A connector that runs backwards arches, or it would hide behind the chain that it closes. */
    private static final double ARCH = 30;

    /** Half of the size at which XMILE tools draw a stock. */
    private static final Position STOCK_CORNER = new Position(22.5, 17.5);

    /** A stock's first flow comes from the left, and its second from above. */
    private static final List<Cell> FLOW_SIDES = List.of(new Cell(-1, 0), new Cell(0, -1));

    private static final int SETTINGS = 0;
    private static final int POOLED = Integer.MAX_VALUE;

    private final Graph graph;
    private final Position corner;
    private final Map<String, Variable> variables = new HashMap<>();
    private final List<XmlElement> elements = new ArrayList<>();
    private int lastUid;
    private int top = 1;

    private XmileView(Graph graph) {
        this.graph = graph;
        List<Position> all =
                graph.components().stream().map(XmileView::positionOf).toList();
        corner = new Position(
                all.stream().mapToDouble(Position::x).min().orElse(0),
                all.stream().mapToDouble(Position::y).min().orElse(0));
    }

    /** The children of the view element. */
    static List<XmlElement> of(Graph graph, List<Variable> variables) {
        XmileView view = new XmileView(AutoLayout.complete(graph));
        variables.forEach(variable -> view.variables.put(variable.name(), variable));
        variables.stream()
                .collect(Collectors.groupingBy(view::partOf, TreeMap::new, Collectors.toList()))
                .forEach((part, members) -> view.new Part().draw(titleOf(part), members));
        return view.elements;
    }

    private int partOf(Variable variable) {
        if (variable.fit() > 0) {
            return variable.fit();
        }
        return parameterOf(variable)
                .map(parameter -> parameter.isDriver() ? 1 : POOLED)
                .orElse(SETTINGS);
    }

    private static String titleOf(int part) {
        return switch (part) {
            case SETTINGS -> "Settings";
            case POOLED -> "All fits together";
            default -> "Fit " + part;
        };
    }

    private Optional<Parameter> parameterOf(Variable variable) {
        return graph.find(variable.owner()).filter(Parameter.class::isInstance).map(Parameter.class::cast);
    }

    private Optional<Cell> homeOf(Variable variable) {
        return graph.find(variable.owner())
                .map(owner -> positionOf(owner).minus(corner))
                .map(at -> new Cell(cellsIn(at.x() / CELL_WIDTH), cellsIn(at.y() / CELL_HEIGHT)));
    }

    private static int cellsIn(double distance) {
        return 1 + (int) Math.min(Math.rint(distance), 10_000);
    }

    private static Position positionOf(Component component) {
        return Objects.requireNonNull(component.position());
    }

    private static XmlElement at(Position place, XmlElement element) {
        return element.with("x", place.x()).with("y", place.y());
    }

    /** How a connector refers to a symbol, and where that lies. */
    private record Symbol(String name, List<XmlElement> alias, Cell cell) {
        Symbol(String name, Cell cell) {
            this(name, List.of(), cell);
        }

        XmlElement asEnd(String tag) {
            return alias.isEmpty() ? XmlElement.of(tag, name) : XmlElement.of(tag, alias);
        }
    }

    private final class Part {
        private final DiagramGrid grid = new DiagramGrid();
        private final Map<String, Symbol> symbols = new HashMap<>();

        void draw(String title, List<Variable> members) {
            elements.add(at(
                            new Position(20, top * CELL_HEIGHT - 65),
                            XmlElement.of("text_box", title).with("uid", ++lastUid))
                    .with("width", 200)
                    .with("height", 30));
            // Stocks need the most room, and the user's parameters have the next claim to their places.
            members.stream()
                    .filter(variable -> variable.kind() != Variable.Kind.FLOW)
                    .sorted(Comparator.comparing(Variable::kind)
                            .thenComparing(variable -> parameterOf(variable).isEmpty()))
                    .forEach(this::place);
            for (Variable reader : members) {
                Symbol to = Objects.requireNonNull(symbols.get(reader.name()));
                reader.formula()
                        .names()
                        .distinct()
                        .map(variables::get)
                        .filter(Objects::nonNull)
                        .forEach(read -> connect(
                                symbols.computeIfAbsent(read.name(), name -> alias(read, to)),
                                to,
                                Polarity.of(reader.formula(), read.name())));
            }
            top += grid.rows() + 1;
        }

        private void place(Variable variable) {
            List<Cell> sides = FLOW_SIDES.subList(0, variable.inflows().size());
            Cell cell = grid.claim(homeOf(variable).orElse(new Cell(0, 0)), sides);
            symbols.put(variable.name(), new Symbol(variable.name(), cell));
            elements.add(at(
                    centreOf(cell),
                    XmlElement.of(variable.kind().name().toLowerCase(Locale.ROOT))
                            .with("name", variable.name())));
            for (int flow = 0; flow < sides.size(); flow++) {
                placeFlow(variable.inflows().get(flow), cell, sides.get(flow));
            }
        }

        private void placeFlow(String name, Cell stock, Cell side) {
            symbols.put(name, new Symbol(name, stock.plus(side)));
            Position valve = centreOf(stock.plus(side));
            Position cloud = valve.plus(valve.minus(centreOf(stock)).times(0.4));
            Position edge = centreOf(stock).plus(side.column() * STOCK_CORNER.x(), side.row() * STOCK_CORNER.y());
            XmlElement pipe = XmlElement.of("pts", at(cloud, XmlElement.of("pt")), at(edge, XmlElement.of("pt")));
            elements.add(at(valve, XmlElement.of("flow", pipe).with("name", name)));
        }

        private Symbol alias(Variable original, Symbol reader) {
            Cell cell = grid.claim(homeOf(original).orElse(reader.cell()), List.of());
            elements.add(at(
                    centreOf(cell),
                    XmlElement.of("alias", XmlElement.of("of", original.name())).with("uid", ++lastUid)));
            return new Symbol(original.name(), List.of(XmlElement.of("alias").with("uid", lastUid)), cell);
        }

        /** The angle at which it leaves is counted anticlockwise from the right. */
        private void connect(Symbol from, Symbol to, Optional<Sign> polarity) {
            Position way = centreOf(to.cell()).minus(centreOf(from.cell()));
            double bend = way.x() < -CELL_WIDTH ? ARCH : 0;
            double angle =
                    Math.rint(1000 * ((Math.toDegrees(Math.atan2(-way.y(), way.x())) + bend + 360) % 360)) / 1000;
            XmlElement connector = XmlElement.of("connector", from.asEnd("from"), to.asEnd("to"))
                    .with("uid", ++lastUid)
                    .with("angle", angle);
            elements.add(polarity.map(sign -> connector.with("polarity", sign.symbol()))
                    .orElse(connector));
        }

        private Position centreOf(Cell cell) {
            return new Position((cell.column() + 1) * CELL_WIDTH, (top + cell.row()) * CELL_HEIGHT);
        }
    }
}
