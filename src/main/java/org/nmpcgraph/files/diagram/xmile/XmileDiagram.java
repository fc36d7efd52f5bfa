package org.nmpcgraph.files.diagram.xmile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.diagram.drawn.Diagram;
import org.nmpcgraph.files.diagram.drawn.Remark;
import org.nmpcgraph.files.diagram.drawn.Variable;
import org.nmpcgraph.files.diagram.drawn.Variable.Role;
import org.nmpcgraph.files.diagram.equation.Dialect;
import org.nmpcgraph.files.diagram.equation.Effect;
import org.nmpcgraph.files.diagram.equation.Expression;
import org.nmpcgraph.files.diagram.equation.ExpressionParser;
import org.nmpcgraph.files.diagram.equation.Key;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.xml.XmlElement;
import org.nmpcgraph.xml.XmlReader;

/** Reads the variables of an XMILE file. */
public final class XmileDiagram {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private final Diagram diagram;
    private final Modules modules;
    private final Instance instance;

    private XmileDiagram(Diagram diagram, Modules modules, Instance instance) {
        this.diagram = diagram;
        this.modules = modules;
        this.instance = instance;
    }

    public static Diagram read(String text) {
        XmlElement root = XmlReader.parse(text, JsonReader.MAX_DEPTH, JsonReader.MAX_VALUES);
        if (!Set.of("xmile", "smile").contains(root.tag())) {
            throw new InputException(
                    "This is XML, but not XMILE: its first element is " + Names.quoted(root.tag()) + ".");
        }
        Diagram diagram = new Diagram();
        root.all("macro").forEach(macro -> diagram.remark(Remark.MACRO, Key.readable(macro.attribute("name"))));
        Modules modules = new Modules(root, diagram);
        for (Instance instance : modules.instances()) {
            XmileDiagram reader = new XmileDiagram(diagram, modules, instance);
            instance.variables().forEach(reader::addVariable);
            instance.modules().filter(modules::isEmpty).forEach(reader::addEmptyModule);
            new XmileDrawing(diagram, modules, instance).read();
        }
        return diagram;
    }

    private void addEmptyModule(XmlElement module) {
        diagram.remark(Remark.MISSING_MODULE, Key.readable(module.attribute("name")));
        add(module, Role.AUXILIARY, Expression.UNKNOWN, Optional.empty());
    }

    private void addVariable(XmlElement entry) {
        Key key = instance.keyOf(entry);
        if (!modules.original(key).equals(key)) {
            return;
        }
        Optional<Key> source = modules.sourceOf(key);
        if (source.isPresent()) {
            add(entry, Role.AUXILIARY, new Expression.Name(modules.original(source.get())), Optional.empty());
            return;
        }
        String name = Key.readable(entry.attribute("name"));
        if (Stream.of("dimensions", "element").flatMap(entry::all).findAny().isPresent()) {
            diagram.remark(Remark.ARRAY, name);
        }
        if (Stream.of("conveyor", "queue", "oven", "isee:oven")
                .flatMap(entry::all)
                .findAny()
                .isPresent()) {
            diagram.remark(Remark.SPECIAL_STOCK, name);
        }
        Expression equation = Expression.anyOf(Stream.concat(Stream.of(entry), entry.all("element"))
                .flatMap(part -> parsed(part, "eqn"))
                .toList());
        Optional<Effect> curve = entry.descendants()
                .filter(part -> part.tag().equals("gf"))
                .map(XmileDiagram::curveOf)
                .reduce(Effect::beside);
        switch (entry.tag()) {
            case "stock" ->
                add(entry, Role.STOCK, Expression.call("integ", List.of(rateOf(entry), equation)), Optional.empty());
            case "flow" -> add(entry, Role.FLOW, equation, curve);
            default ->
                add(
                        entry,
                        curve.isPresent() && equation.names().isEmpty() ? Role.TABLE : Role.AUXILIARY,
                        equation,
                        curve);
        }
    }

    private void add(XmlElement entry, Role role, Expression equation, Optional<Effect> curve) {
        diagram.add(new Variable(
                instance.keyOf(entry),
                Key.readable(entry.attribute("name")),
                role,
                equation,
                curve,
                entry.textOf("units"),
                entry.textOf("doc")));
    }

    private Expression rateOf(XmlElement stock) {
        return Expression.call("-", List.of(flows(stock, "inflow"), flows(stock, "outflow")));
    }

    /** Some tools write a flow's name with its spaces, and others a whole expression. */
    private Expression flows(XmlElement stock, String tag) {
        return Expression.call(
                "+",
                stock.all(tag)
                        .map(flow -> {
                            Key key = modules.resolve(instance.path(), flow.text());
                            return modules.defines(key) ? new Expression.Name(key) : parse(flow.text());
                        })
                        .toList());
    }

    private Stream<Expression> parsed(XmlElement owner, String tag) {
        return owner.all(tag).map(equation -> parse(equation.text()));
    }

    private Expression parse(String equation) {
        return ExpressionParser.parse(equation, Dialect.XMILE, name -> modules.resolve(instance.path(), name));
    }

    private static Effect curveOf(XmlElement table) {
        List<Double> heights = numbersIn(table.textOf("ypts"));
        List<Double> pairs = numbersIn(table.textOf("pts"));
        return Effect.ofCurve(
                heights.isEmpty()
                        ? IntStream.range(0, pairs.size() / 2)
                                .mapToObj(at -> pairs.get(2 * at + 1))
                                .toList()
                        : heights);
    }

    private static List<Double> numbersIn(String list) {
        return NUMBER.matcher(list)
                .results()
                .map(number -> Double.valueOf(number.group()))
                .toList();
    }
}
