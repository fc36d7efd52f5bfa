package org.nmpcgraph.files.xmile;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.series.spelling.PlainNumber;

/** The right-hand side of an equation. It can be written and computed, so that an export can try itself out. */
sealed interface Formula permits Formula.Constant, Formula.Name, Formula.Call, Formula.During, Operation {

    /** What a formula is computed from. */
    interface Scope {
        DoubleSupplier valueOf(String name);
    }

    String text();

    DoubleSupplier compile(Scope scope);

    /** The variables that it reads. */
    Stream<String> names();

    static Formula of(double number) {
        return new Constant(number);
    }

    default Formula plus(Formula other) {
        return new Operation(this, Operation.Operator.PLUS, other);
    }

    default Formula minus(Formula other) {
        return new Operation(this, Operation.Operator.MINUS, other);
    }

    default Formula times(Formula other) {
        return new Operation(this, Operation.Operator.TIMES, other);
    }

    default Formula over(Formula other) {
        return new Operation(this, Operation.Operator.OVER, other);
    }

    default Formula atMost(Formula other) {
        return new Operation(this, Operation.Operator.MIN, other);
    }

    default Formula atLeast(Formula other) {
        return new Operation(this, Operation.Operator.MAX, other);
    }

    /** Leaves out an addend of zero, and subtracts a negative one. */
    default Formula plus(double number) {
        return number == 0 ? this : number < 0 ? minus(of(-number)) : plus(of(number));
    }

    default Formula times(double factor) {
        return factor == 1 ? this : of(factor).times(this);
    }

    default Formula within(Range range) {
        Formula above = Double.isFinite(range.min()) ? atLeast(of(range.min())) : this;
        return Double.isFinite(range.max()) ? above.atMost(of(range.max())) : above;
    }

    /** A number. */
    record Constant(double value) implements Formula {
        @Override
        public String text() {
            return value < 0 ? "(" + PlainNumber.format(value) + ")" : PlainNumber.format(value);
        }

        @Override
        public DoubleSupplier compile(Scope scope) {
            return () -> value;
        }

        @Override
        public Stream<String> names() {
            return Stream.of();
        }
    }

    /** Another variable. */
    record Name(String text) implements Formula {
        static final Name TIME = new Name("TIME");
        static final Name DT = new Name("DT");

        @Override
        public DoubleSupplier compile(Scope scope) {
            return scope.valueOf(text);
        }

        @Override
        public Stream<String> names() {
            return Stream.of(text);
        }
    }

    /** A table's value at an input. */
    record Call(Lookup table, Formula input) implements Formula {
        @Override
        public String text() {
            return table.name() + "(" + input.text() + ")";
        }

        @Override
        public DoubleSupplier compile(Scope scope) {
            DoubleSupplier at = input.compile(scope);
            DoubleUnaryOperator reader = table.reader();
            return () -> reader.applyAsDouble(at.getAsDouble());
        }

        @Override
        public Stream<String> names() {
            return input.names();
        }
    }

    /** One during the step that starts nearest to a time, and otherwise zero. */
    record During(double time) implements Formula {
        @Override
        public String text() {
            String moment = of(time).text();
            return "IF TIME >= " + moment + " - DT / 2 AND TIME < " + moment + " + DT / 2 THEN 1 ELSE 0";
        }

        @Override
        public DoubleSupplier compile(Scope scope) {
            DoubleSupplier now = Name.TIME.compile(scope);
            double half = Name.DT.compile(scope).getAsDouble() / 2;
            return () -> now.getAsDouble() >= time - half && now.getAsDouble() < time + half ? 1 : 0;
        }

        @Override
        public Stream<String> names() {
            return Stream.of();
        }
    }
}
