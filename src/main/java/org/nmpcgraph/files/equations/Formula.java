package org.nmpcgraph.files.equations;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Range;

/** The right-hand side of an equation. It can be written in any {@link Notation}, and computed, so that an export can try itself out. */
public sealed interface Formula {
    /** A number. */
    record Constant(double value) implements Formula {
        public static final Formula ZERO = new Constant(0);
    }

    /** A variable. */
    record Name(String text) implements Formula {
        /** On the model's clock. */
        public static final Name TIME = new Name("TIME");

        /** Days since 1970-01-01 on the local clock. */
        public static final Name LOCAL_DAY = new Name("LOCAL_DAY");

        /** The time over which a rate of a rate is taken. */
        public static final Name STEP = new Name("step_length");
    }

    /** What an operator, a function or a table makes of its inputs. */
    record Call(Callee callee, List<Formula> inputs) implements Formula {}

    /** What a formula is computed from. */
    interface Scope {
        DoubleSupplier valueOf(String name);
    }

    static Formula of(double number) {
        return new Constant(number);
    }

    static Formula call(Callee callee, Formula... inputs) {
        return new Call(callee, List.of(inputs));
    }

    default DoubleSupplier compile(Scope scope) {
        if (this instanceof Call call) {
            DoubleBinaryOperator evaluator = call.callee().evaluator();
            DoubleSupplier first = call.inputs().get(0).compile(scope);
            DoubleSupplier second =
                    call.inputs().size() > 1 ? call.inputs().get(1).compile(scope) : () -> 0;
            return () -> evaluator.applyAsDouble(first.getAsDouble(), second.getAsDouble());
        }
        return this instanceof Constant constant ? constant::value : scope.valueOf(((Name) this).text());
    }

    /** The variables that it reads. */
    default Stream<String> names() {
        return parts().filter(Name.class::isInstance).map(name -> ((Name) name).text());
    }

    /** What it calls, of one kind. */
    default <T extends Callee> Stream<T> callees(Class<T> kind) {
        return parts().filter(Call.class::isInstance)
                .map(call -> ((Call) call).callee())
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private Stream<Formula> parts() {
        return Digraph.reach(List.of(this), part -> part instanceof Call call ? call.inputs() : List.of()).stream();
    }

    /** With a formula in place of each variable. */
    default Formula reading(Function<String, Formula> variables) {
        return rewritten(part -> part instanceof Name name ? variables.apply(name.text()) : part);
    }

    /** With each part changed, the inner ones first. */
    default Formula rewritten(UnaryOperator<Formula> change) {
        return change.apply(
                this instanceof Call call
                        ? new Call(
                                call.callee(),
                                call.inputs().stream()
                                        .map(input -> input.rewritten(change))
                                        .toList())
                        : this);
    }

    default Formula plus(Formula other) {
        if (this instanceof Constant one && other instanceof Constant two) {
            return of(one.value() + two.value());
        }
        return equals(Constant.ZERO) ? other : other.equals(Constant.ZERO) ? this : call(Builtin.PLUS, this, other);
    }

    default Formula plus(double number) {
        return plus(number, of(1));
    }

    /** Adds a multiple, or subtracts it if the factor is negative. */
    default Formula plus(double factor, Formula other) {
        return factor < 0 && !equals(Constant.ZERO) ? minus(other.times(-factor)) : plus(other.times(factor));
    }

    default Formula minus(Formula other) {
        return other.equals(Constant.ZERO) ? this : call(Builtin.MINUS, this, other);
    }

    default Formula times(Formula other) {
        return call(Builtin.TIMES, this, other);
    }

    default Formula times(double factor) {
        if (factor == 0 || equals(Constant.ZERO)) {
            return Constant.ZERO;
        }
        return this instanceof Constant constant
                ? of(factor * constant.value())
                : factor == 1 ? this : of(factor).times(this);
    }

    default Formula over(Formula other) {
        return call(Builtin.OVER, this, other);
    }

    default Formula atMost(Formula other) {
        return call(Builtin.MIN, this, other);
    }

    default Formula atLeast(Formula other) {
        return call(Builtin.MAX, this, other);
    }

    default Formula within(Range range) {
        Formula above = Double.isFinite(range.min()) ? atLeast(of(range.min())) : this;
        return Double.isFinite(range.max()) ? above.atMost(of(range.max())) : above;
    }
}
