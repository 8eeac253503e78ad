package org.crabmse.assessment.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every vector form, once C2 has compiled it, against its scalar twin. The arguments are made up from their names. */
class TwinsC2Test {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int YEARS = 3;

    /** No argument reaches further than this from its first row. */
    private static final int ROWS = 40;

    @BeforeAll
    static void needsVectors() {
        assumeTrue(KernelPath.VECTOR, KernelPath.chosen().toString());
    }

    static Stream<Named<Method>> vectorForms() {
        return Stream.of(
                        ElementaryFunctions.KERNEL,
                        Fill.KERNEL,
                        Mortality.KERNEL,
                        Survival.KERNEL,
                        Molt.KERNEL,
                        Exposure.KERNEL,
                        Totals.KERNEL,
                        Composition.KERNEL,
                        Tails.KERNEL,
                        Curves.KERNEL,
                        GammaIntegrals.KERNEL)
                .flatMap(kernel -> Stream.of(kernel.getClass().getSuperclass().getDeclaredMethods()))
                .filter(method -> (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0)
                .sorted(Comparator.comparing(Method::toString))
                .map(method -> Named.of(method.getDeclaringClass().getSimpleName() + "." + method.getName(), method));
    }

    @ParameterizedTest
    @MethodSource("vectorForms")
    void aCompiledKernelHasItsTwinsBits(Method method) throws ReflectiveOperationException {
        Object vectors = method.getDeclaringClass().getField("KERNEL").get(null);
        Object twin = method.getDeclaringClass().getDeclaredConstructor().newInstance();
        assertThat(vectors.getClass().getDeclaredMethod(method.getName(), method.getParameterTypes()))
                .isNotNull();
        for (int bins : new int[] {32, 5, 20, 41}) {
            compile(method, vectors, new Call(method, bins).arguments);
            Call expected = new Call(method, bins);
            Call actual = new Call(method, bins);
            method.invoke(twin, expected.arguments);
            method.invoke(vectors, actual.arguments);
            assertThat(Arrays.mismatch(expected.results(), new Call(method, bins).results()))
                    .as("writes")
                    .isNotNegative();
            assertThat(Arrays.mismatch(actual.results(), expected.results()))
                    .as("with %d bins", bins)
                    .isEqualTo(-1);
        }
    }

    /** Vectors are objects until C2 has compiled a kernel, and never after. */
    private static void compile(Method method, Object vectors, Object[] arguments) throws ReflectiveOperationException {
        long allocated = 1;
        for (int round = 0; allocated > 0 && round < 400; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < 50; call++) {
                method.invoke(vectors, arguments);
            }
            allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).as("bytes that a warm kernel allocates").isZero();
    }

    private static final class Call {
        final Workspace space;
        final Object[] arguments;

        private final Random random = new Random(5);
        private int scratch;

        Call(Method method, int bins) {
            space = new Workspace(bins);
            // Room for all rows first, so that the array stays the same.
            int first = space.rows((method.getParameterCount() + 3) * ROWS);
            for (int i = first; i < space.cells.length; i++) {
                space.cells[i] = StrictMath.pow(2 * random.nextDouble(), 4);
            }
            arguments = new Object[method.getParameterCount()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = argument(method.getParameters()[i], first + (i * ROWS + 2) * space.bins);
            }
        }

        double[] results() {
            double[] cells = space.cells.clone();
            Arrays.fill(cells, scratch, scratch + Workspace.LANES, 0);
            return cells;
        }

        private Object argument(Parameter parameter, int row) {
            Class<?> type = parameter.getType();
            int bins = space.bins;
            if (type == Workspace.class) {
                return space;
            } else if (type == double.class) {
                return 2 * random.nextDouble() - 1;
            } else if (type == double[].class) {
                return parameter.getName().matches("m|x|out")
                        ? space.cells
                        : random.doubles(space.cells.length).toArray();
            } else if (type == int[].class) {
                return parameter.getName().matches("low|high") ? new int[] {0, 1, 4, 3} : curves(row);
            } else if (type == int[][].class) {
                return new int[][] {curves(row), curves(row), curves(row + 8 * bins), curves(row + 16 * bins)};
            } else if (type == double[][].class) {
                return Stream.generate(() -> random.doubles(YEARS + 1).toArray())
                        .limit(4)
                        .toArray(double[][]::new);
            } else if (type == SampledCrab.class) {
                return span(row);
            }
            scratch = parameter.getName().equals("scratch") ? row : scratch;
            return switch (parameter.getName()) {
                case "years", "diagonals", "terms" -> YEARS;
                case "firstYear", "firstDiagonal" -> 1;
                case "fleet" -> 0;
                case "low", "high" -> 2;
                case "count" ->
                    parameter.getDeclaringExecutable().getDeclaringClass() == GammaIntegrals.class ? 4 : bins;
                case "stride", "apart" -> 4 * bins;
                default -> row;
            };
        }

        private int[] curves(int row) {
            return new int[] {row, row + 2 * space.bins, row + 2 * space.bins, row + 4 * space.bins};
        }

        private SampledCrab span(int row) {
            SampledCrab span = new SampledCrab(space, random.doubles(YEARS + 1).toArray());
            System.arraycopy(curves(row), 0, span.curves, 0, YEARS + 1);
            span.curves[2] = SampledCrab.NONE;
            span.firstYear = 1;
            span.years = YEARS;
            span.crab = row + 8 * space.bins;
            span.crabBar = row + 16 * space.bins;
            span.ratios = row + 24 * space.bins;
            Arrays.setAll(span.millionsBar, y -> random.nextDouble());
            Arrays.setAll(span.biomassBar, y -> random.nextDouble());
            return span;
        }
    }
}
