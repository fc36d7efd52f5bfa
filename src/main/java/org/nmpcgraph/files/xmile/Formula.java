package org.nmpcgraph.files.xmile;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.simulation.NodeListing.Term;
import org.nmpcgraph.series.spelling.PlainNumber;

/** The right-hand side of an equation. It can be written and computed, so that an export can try itself out. */
sealed interface Formula
        permits Formula.Constant, Formula.Name, Formula.Call, Formula.During, Formula.Exponential, BinaryFormula {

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

    /** A node's weighted inputs, given each one's variable. */
    static Formula sum(List<Term> terms, IntFunction<Formula> variables) {
        Formula sum = variables.apply(terms.get(0).entry()).times(terms.get(0).weight());
        for (Term term : terms.subList(1, terms.size())) {
            Formula size = variables.apply(term.entry()).times(Math.abs(term.weight()));
            sum = term.weight() < 0 ? sum.minus(size) : sum.plus(size);
        }
        return sum;
    }

    default Formula plus(Formula other) {
        return new BinaryFormula(this, BinaryFormula.Operator.PLUS, other);
    }

    default Formula minus(Formula other) {
        return new BinaryFormula(this, BinaryFormula.Operator.MINUS, other);
    }

    default Formula times(Formula other) {
        return new BinaryFormula(this, BinaryFormula.Operator.TIMES, other);
    }

    default Formula over(Formula other) {
        return new BinaryFormula(this, BinaryFormula.Operator.OVER, other);
    }

    default Formula atMost(Formula other) {
        return new BinaryFormula(this, BinaryFormula.Operator.MIN, other);
    }

    default Formula atLeast(Formula other) {
        return new BinaryFormula(this, BinaryFormula.Operator.MAX, other);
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

        /** A constant that stands for DT, which PySD does not know in equations. */
        static final Name STEP = new Name("step_length");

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

    /** Undoes a logarithm. */
    record Exponential(Formula power) implements Formula {
        @Override
        public String text() {
            return "EXP(" + power.text() + ")";
        }

        @Override
        public DoubleSupplier compile(Scope scope) {
            DoubleSupplier exponent = power.compile(scope);
            return () -> Math.exp(exponent.getAsDouble());
        }

        @Override
        public Stream<String> names() {
            return power.names();
        }
    }

    /** One during the step that starts nearest to a time, and otherwise zero. */
    record During(double time) implements Formula {
        @Override
        public String text() {
            String moment = of(time).text();
            String half = Name.STEP.text() + " / 2";
            return "IF TIME >= %s - %s AND TIME < %s + %s THEN 1 ELSE 0".formatted(moment, half, moment, half);
        }

        @Override
        public DoubleSupplier compile(Scope scope) {
            DoubleSupplier now = Name.TIME.compile(scope);
            DoubleSupplier step = Name.STEP.compile(scope);
            return () -> {
                double half = step.getAsDouble() / 2;
                return now.getAsDouble() >= time - half && now.getAsDouble() < time + half ? 1 : 0;
            };
        }

        @Override
        public Stream<String> names() {
            return Name.STEP.names();
        }
    }
}
