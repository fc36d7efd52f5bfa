package org.nmpcgraph.graph.law;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.operators.AbstractOperator;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.PrefixOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a formula. The library only parses; nothing that it could evaluate is ever run. */
final class LawParser {
    static final int LONGEST = 300;
    static final int DEEPEST = 30;
    private static final String OTHER_NAME_OF_LOG = "ln";
    private static final String EXPONENT_MINUS = "~";
    private static final ExpressionConfiguration SYNTAX = syntax();

    /** Stands for any function while parsing. Its arguments are counted afterwards. */
    @FunctionParameter(name = "arguments", isVarArg = true)
    private static final class AnyFunction extends AbstractFunction {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... arguments) {
            throw new UnsupportedOperationException();
        }
    }

    /** The library cannot read x^-1 once a power binds closer than a minus, so that minus is made an operator of its own. */
    @PrefixOperator(precedence = OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER, leftAssociative = false)
    private static final class ExponentMinus extends AbstractOperator {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... operands) {
            throw new UnsupportedOperationException();
        }
    }

    private LawParser() {}

    private static ExpressionConfiguration syntax() {
        MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
        Stream.concat(functionNames(), Stream.of(OTHER_NAME_OF_LOG))
                .forEach(name -> functions.addFunction(name, new AnyFunction()));
        ExpressionConfiguration syntax = ExpressionConfiguration.builder()
                .functionDictionary(functions)
                .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER)
                .implicitMultiplicationAllowed(false)
                .arraysAllowed(false)
                .structuresAllowed(false)
                .build();
        syntax.getOperatorDictionary().addOperator(EXPONENT_MINUS, new ExponentMinus());
        return syntax;
    }

    private static Stream<String> functionNames() {
        return Arrays.stream(LawOperation.values())
                .filter(LawOperation::isFunction)
                .map(LawOperation::symbol);
    }

    static LawExpression parse(String text) throws LawMistake {
        if (text.length() > LONGEST) {
            throw new LawMistake("it is longer than the limit of " + LONGEST + " characters", 0);
        }
        // Each stand-in is as long as what it replaces, so that a mistake keeps its place.
        String plain = text.replace('−', '-')
                .replace('×', '*')
                .replace('·', '*')
                .replace('\u00a0', ' ')
                .replace("**", "^ ")
                .replaceAll("(\\^\\s*)-", "$1" + EXPONENT_MINUS);
        if (text.contains(EXPONENT_MINUS)) {
            throw misplaced(EXPONENT_MINUS, text.indexOf(EXPONENT_MINUS) + 1);
        }
        requireClosedBrackets(plain);
        try {
            return converted(new Expression(plain, SYNTAX).getAbstractSyntaxTree(), 1);
        } catch (ParseException mistake) {
            throw reworded(mistake, plain);
        } catch (NoSuchElementException ranOut) {
            throw new LawMistake("a value is missing", 0);
        }
    }

    /** The library notices an open bracket, but does not say which. */
    private static void requireClosedBrackets(String text) throws LawMistake {
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) == '(') {
                open.push(index + 1);
            } else if (text.charAt(index) == ')' && open.poll() == null) {
                throw new LawMistake("a bracket closes that was never opened", index + 1);
            }
        }
        if (!open.isEmpty()) {
            throw new LawMistake("a bracket opens and is never closed", open.element());
        }
    }

    private static LawMistake reworded(ParseException mistake, String text) {
        String message = String.valueOf(mistake.getMessage());
        int position = mistake.getTokenString().equals(text) ? 0 : mistake.getStartPosition();
        if (message.startsWith("Undefined function")) {
            return new LawMistake(
                    "the functions are " + functionNames().collect(Collectors.joining(", ")) + ", but there is “"
                            + mistake.getTokenString() + "(”",
                    position);
        }
        if (message.startsWith("Missing operator") || message.startsWith("Too many operands")) {
            return new LawMistake("an operator such as * is missing", position);
        }
        return message.startsWith("Missing") || message.startsWith("Empty") || message.startsWith("Not enough")
                ? new LawMistake("a value is missing", position)
                : misplaced(mistake.getTokenString(), position);
    }

    private static LawMistake misplaced(String token, int position) {
        return new LawMistake("“" + token + "” is out of place", position);
    }

    private static LawExpression converted(ASTNode node, int depth) throws LawMistake {
        Token token = node.getToken();
        if (depth > DEEPEST) {
            throw new LawMistake(
                    "it is nested deeper than the limit of " + DEEPEST + " operations", token.getStartPosition());
        }
        List<LawExpression> arguments = new ArrayList<>();
        for (ASTNode argument : node.getParameters()) {
            arguments.add(converted(argument, depth + 1));
        }
        return switch (token.getType()) {
            case NUMBER_LITERAL -> literal(token);
            case VARIABLE_OR_CONSTANT -> new LawExpression.Symbol(token.getValue());
            case FUNCTION, INFIX_OPERATOR, PREFIX_OPERATOR -> applied(token, arguments);
            default -> throw misplaced(token.getValue(), token.getStartPosition());
        };
    }

    private static LawExpression literal(Token token) throws LawMistake {
        try {
            double value = Double.parseDouble(token.getValue());
            if (Double.isInfinite(value)) {
                throw new LawMistake("the number is too large", token.getStartPosition());
            }
            return new LawExpression.Literal(value);
        } catch (NumberFormatException unusual) {
            throw misplaced(token.getValue(), token.getStartPosition());
        }
    }

    private static LawExpression applied(Token token, List<LawExpression> arguments) throws LawMistake {
        String symbol = token.getValue()
                .toLowerCase(Locale.ROOT)
                .replace(OTHER_NAME_OF_LOG, LawOperation.LOG.symbol())
                .replace(EXPONENT_MINUS, "-");
        if (symbol.equals("+") && arguments.size() == 1) {
            return arguments.get(0);
        }
        for (LawOperation operation : LawOperation.values()) {
            if (operation.symbol().equals(symbol) && operation.arity() == arguments.size()) {
                return new LawExpression.Applied(operation, arguments);
            }
        }
        throw token.getType() == Token.TokenType.FUNCTION
                ? new LawMistake(
                        "“" + token.getValue() + "” has the wrong number of arguments", token.getStartPosition())
                : misplaced(token.getValue(), token.getStartPosition());
    }
}
