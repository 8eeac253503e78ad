package org.crabmse.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.study.stock.StockReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One objective and one gradient of the assessment, over the stock's history. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class GradientBenchmark {
    private final Model model = new Model(StockReader.read(System.getProperty("stock", "tanner"), Path.of("")), 0);
    private final Evaluator evaluator = new Evaluator(model);
    private final double[] gradient = new double[model.parameters().size()];

    @Benchmark
    public double objective() {
        return evaluator.objective(model);
    }

    @Benchmark
    public double[] gradient() {
        evaluator.gradient(model, gradient);
        return gradient;
    }
}
