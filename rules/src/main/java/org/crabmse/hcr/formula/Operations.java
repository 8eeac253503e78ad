package org.crabmse.hcr.formula;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/** The operators and functions of a formula. A value that is not a number stays so, and meets the study's fallback. */
final class Operations {
    /** A function and how many arguments it takes. */
    record Function(int least, int most, ToDoubleFunction<double[]> apply) {}

    static final Map<String, Function> FUNCTIONS = new TreeMap<>(Map.of(
            "if", new Function(3, 3, x -> Double.isNaN(x[0]) ? Double.NaN : x[x[0] != 0 ? 1 : 2]),
            "min",
                    new Function(
                            1, Integer.MAX_VALUE, x -> Arrays.stream(x).min().orElseThrow()),
            "max",
                    new Function(
                            1, Integer.MAX_VALUE, x -> Arrays.stream(x).max().orElseThrow()),
            "ramp", new Function(3, 3, x -> Math.max(0, Math.min(1, (x[0] - x[1]) / (x[2] - x[1])))),
            "clamp", new Function(3, 3, x -> Math.max(x[1], Math.min(x[2], x[0]))),
            "abs", new Function(1, 1, x -> Math.abs(x[0])),
            "sqrt", new Function(1, 1, x -> Math.sqrt(x[0])),
            "exp", new Function(1, 1, x -> FastMath.exp(x[0])),
            "log", new Function(1, 1, x -> FastMath.log(x[0])),
            "floor", new Function(1, 1, x -> Math.floor(x[0]))));

    private Operations() {}

    static Optional<DoubleBinaryOperator> infix(String symbol) {
        return Optional.ofNullable(
                switch (symbol) {
                    case "+" -> (a, b) -> a + b;
                    case "-" -> (a, b) -> a - b;
                    case "*" -> (a, b) -> a * b;
                    case "/" -> (a, b) -> a / b;
                    case "^" -> FastMath::pow;
                    case "<" -> (a, b) -> truth(a < b, a, b);
                    case "<=" -> (a, b) -> truth(a <= b, a, b);
                    case ">" -> (a, b) -> truth(a > b, a, b);
                    case ">=" -> (a, b) -> truth(a >= b, a, b);
                    case "=", "==" -> (a, b) -> truth(a == b, a, b);
                    case "!=", "<>" -> (a, b) -> truth(a != b, a, b);
                    case "&&" -> (a, b) -> a == 0 ? 0 : truth(b != 0, a, b);
                    case "||" -> (a, b) -> a != 0 ? truth(true, a, a) : truth(b != 0, a, b);
                    default -> null;
                });
    }

    static double prefix(String symbol, double value) {
        return switch (symbol) {
            case "-" -> -value;
            case "!" -> truth(value == 0, value, value);
            default -> value;
        };
    }

    private static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }
}
