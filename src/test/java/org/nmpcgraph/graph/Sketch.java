package org.nmpcgraph.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.nmpcgraph.graph.law.Law;

/** Writes a graph in a few words, for tests. A parameter's id is its name; an input that lowers starts with "-". */
public final class Sketch {
    private final List<Component> components = new ArrayList<>();

    /** The paper's soil-moisture graph. */
    public static Graph soil() {
        return new Sketch()
                .driver("Rain")
                .driver("Sun")
                .follows("coupling-1", "Rain")
                .modulator("operator-1", "Sun", "Moisture")
                .latent("Evaporation", "operator-1")
                .summator("operator-2", "coupling-1", "-Evaporation")
                .buildsUp("coupling-2", "operator-2")
                .measured("Moisture", "coupling-2")
                .graph();
    }

    /** Leaky stores in a row, each filled by the one before: five components a store, and one driver. */
    public static Graph stores(int count) {
        Sketch sketch = new Sketch().driver("Store 0");
        for (int store = 1; store <= count; store++) {
            sketch.follows("in" + store, "Store " + (store - 1))
                    .follows("out" + store, "Store " + store)
                    .summator("net" + store, "in" + store, "-out" + store)
                    .buildsUp("fill" + store, "net" + store)
                    .measured("Store " + store, "fill" + store);
        }
        return sketch.graph();
    }

    public Sketch driver(String name) {
        return add(Parameter.of(name, name));
    }

    public Sketch measured(String name, String input) {
        return add(Parameter.of(name, name).withInput(input));
    }

    public Sketch latent(String name, String input) {
        return add(Parameter.of(name, name).withInput(input).withMeasured(false));
    }

    public Sketch follows(String id, String input) {
        return add(Coupling.of(id, Coupling.Kind.SYNCHRONOUS, Variant.PLUS_PLUS, input));
    }

    public Sketch buildsUp(String id, String input) {
        return add(Coupling.of(id, Coupling.Kind.INTEGRATIVE, Variant.PLUS_PLUS, input));
    }

    public Sketch reacts(String id, String input) {
        return add(Coupling.of(id, Coupling.Kind.DIFFERENTIAL, Variant.PLUS_PLUS, input));
    }

    public Sketch summator(String id, String... inputs) {
        return add(Operator.of(id, Operator.Kind.SUMMATOR, signed(inputs)));
    }

    public Sketch modulator(String id, String... inputs) {
        return add(Operator.of(id, Operator.Kind.MODULATOR, signed(inputs)));
    }

    /** Gives the coupling or modulator added last a formula. */
    public Sketch by(Law law) {
        return add(Law.put(law, components.remove(components.size() - 1)));
    }

    public Sketch by(String formula) {
        return by(Law.of(formula));
    }

    /** Turns the arrow of the coupling added last. */
    public Sketch falling() {
        return add(((Coupling) components.remove(components.size() - 1)).withVariant(Variant.PLUS_MINUS));
    }

    /** Changes the parameter added last. */
    public Sketch as(UnaryOperator<Parameter> change) {
        return add(change.apply((Parameter) components.remove(components.size() - 1)));
    }

    /** Places the component added last. */
    public Sketch at(double x, double y) {
        return add(components.remove(components.size() - 1).withPosition(new Position(x, y)));
    }

    public Sketch add(Component component) {
        components.add(component);
        return this;
    }

    public Graph graph() {
        return new Graph("Sketch", components);
    }

    private static Operator.Input[] signed(String... inputs) {
        return Arrays.stream(inputs)
                .map(input -> input.startsWith("-")
                        ? new Operator.Input(input.substring(1), Sign.MINUS)
                        : new Operator.Input(input, Sign.PLUS))
                .toArray(Operator.Input[]::new);
    }
}
