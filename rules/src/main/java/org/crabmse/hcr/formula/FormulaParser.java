package org.crabmse.hcr.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;

/**
 * EvalEx parses the text. Its tree is then evaluated in doubles, not in its own decimals, so that a formula gives the
 * same bits as the same arithmetic in Java.
 */
record FormulaParser(String text, String path, Slots slots) {
    private static final int LONGEST = 2000;

    private static final ExpressionConfiguration SYNTAX = ExpressionConfiguration.builder()
            .functionDictionary(new AnyFunction())
            .defaultConstants(Map.of())
            .arraysAllowed(false)
            .structuresAllowed(false)
            .implicitMultiplicationAllowed(false)
            .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER)
            .build();

    /** Where a name's value will be. */
    interface Slots {
        int of(String name, Function<String, InvalidSetting> fault);
    }

    /** Lets every call parse, so that an unknown function or a wrong count of arguments gets our own message. */
    @FunctionParameter(name = "arguments", isVarArg = true)
    private static final class AnyFunction extends AbstractFunction implements FunctionDictionaryIfc {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... arguments) {
            throw new UnsupportedOperationException("only the syntax tree is used");
        }

        @Override
        public FunctionIfc getFunction(String name) {
            return this;
        }

        @Override
        public void addFunction(String name, FunctionIfc function) {
            throw new UnsupportedOperationException("the functions are fixed");
        }
    }

    Term parse() {
        InvalidSetting.require(
                !text.isBlank() && text.length() <= LONGEST,
                path,
                "the formula is empty, or longer than " + LONGEST + " characters",
                "Write one, and name its parts under 'let'");
        try {
            return term(new Expression(text, SYNTAX).getAbstractSyntaxTree());
        } catch (ParseException e) {
            throw fault(e.getStartPosition(), StringUtils.uncapitalize(e.getMessage()));
        } catch (NoSuchElementException | NullPointerException e) {
            throw fault(1, "the operators, commas and brackets do not make a formula");
        }
    }

    private Term term(ASTNode node) {
        Token token = node.getToken();
        String symbol = token.getValue().toLowerCase(Locale.ROOT);
        Function<String, InvalidSetting> fault = problem -> fault(token.getStartPosition(), problem);
        Term[] parts = node.getParameters().stream().map(this::term).toArray(Term[]::new);
        switch (token.getType()) {
            case NUMBER_LITERAL -> {
                double number =
                        Decimals.parse(symbol).orElseThrow(() -> fault.apply("'" + symbol + "' is not a plain number"));
                return values -> number;
            }
            case VARIABLE_OR_CONSTANT -> {
                int slot = slots.of(symbol, fault);
                return values -> values[slot];
            }
            case PREFIX_OPERATOR -> {
                return values -> Operations.prefix(symbol, parts[0].of(values));
            }
            case INFIX_OPERATOR -> {
                DoubleBinaryOperator operator = Operations.infix(symbol)
                        .orElseThrow(() -> fault.apply("there is no operator '" + symbol + "'"));
                return values -> operator.applyAsDouble(parts[0].of(values), parts[1].of(values));
            }
            case FUNCTION -> {
                return call(symbol, parts, fault);
            }
            default -> throw fault.apply("a formula holds only numbers, names, operators and functions");
        }
    }

    private static Term call(String name, Term[] arguments, Function<String, InvalidSetting> fault) {
        Operations.Function function = Operations.FUNCTIONS.get(name);
        if (function == null) {
            throw fault.apply("there is no function named '" + name + "'")
                    .or(Names.suggest(name, Operations.FUNCTIONS.keySet()));
        }
        if (arguments.length < function.least() || arguments.length > function.most()) {
            throw fault.apply(
                    name + " takes " + function.least() + (function.most() > function.least() ? " or more" : "")
                            + " arguments, and has " + arguments.length);
        }
        return values -> function.apply()
                .applyAsDouble(Stream.of(arguments)
                        .mapToDouble(argument -> argument.of(values))
                        .toArray());
    }

    private InvalidSetting fault(int position, String problem) {
        int from = Math.max(0, Math.min(text.length() - 1, position - 1));
        return new InvalidSetting(
                path,
                "at character " + (from + 1) + " of the formula (\""
                        + StringUtils.abbreviate(StringUtils.normalizeSpace(text.substring(from)), 24) + "\"): "
                        + problem,
                "See docs/reference/formulas.md");
    }
}
