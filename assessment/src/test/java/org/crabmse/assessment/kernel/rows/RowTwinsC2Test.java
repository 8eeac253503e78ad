package org.crabmse.assessment.kernel.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Stream;
import org.crabmse.assessment.kernel.KernelPath;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every vector form against its scalar twin. The arguments are made up from their names. */
class RowTwinsC2Test {
    /** No argument reaches further than this from its first cell. */
    private static final int APART = 40 * 40;

    static Stream<Named<Method>> kernels() {
        return Stream.of(
                        RowProducts.class,
                        RowMultiples.class,
                        RowTimesMatrix.class,
                        SeasonRates.class,
                        SampleSlopes.class)
                .flatMap(kernel -> Stream.of(kernel.getDeclaredMethods()))
                .filter(method -> (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0)
                .sorted(Comparator.comparing(Method::toString))
                .map(method -> Named.of(method.getDeclaringClass().getSimpleName() + "." + method.getName(), method));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void aVectorFormHasItsTwinsBits(Method method) throws ReflectiveOperationException {
        assumeTrue(KernelPath.VECTOR, KernelPath.chosen().toString());
        Object vectors = method.getDeclaringClass().getField("KERNEL").get(null);
        Object twin = method.getDeclaringClass().getDeclaredConstructor().newInstance();
        assertThat(vectors.getClass().getDeclaredMethod(method.getName(), method.getParameterTypes()))
                .isNotNull();
        for (int count : new int[] {8, 24, 40}) {
            Object[] expected = arguments(method, count);
            Object[] actual = arguments(method, count);
            assertThat(method.invoke(vectors, actual)).isEqualTo(method.invoke(twin, expected));
            assertThat(Arrays.deepEquals(actual, expected))
                    .as("with %d cells", count)
                    .isTrue();
        }
    }

    private static Object[] arguments(Method method, int count) {
        Random random = new Random(5);
        Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            Parameter parameter = method.getParameters()[i];
            if (parameter.getType() == double[].class) {
                arguments[i] = random.doubles((arguments.length + 1L) * APART).toArray();
            } else if (parameter.getType() == double.class) {
                arguments[i] = 0.9 + 0.1 * random.nextDouble();
            } else {
                arguments[i] = switch (parameter.getName()) {
                    case "count" -> count;
                    case "size" -> count - 3;
                    case "fall" -> 1;
                    default -> i * APART;
                };
            }
        }
        return arguments;
    }
}
