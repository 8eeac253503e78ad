package org.crabmse.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.function.Function;
import org.crabmse.estimation.Estimator;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.study.Json;
import org.crabmse.study.Overrides;
import org.crabmse.study.StudyReader;

/**
 * Refits recorded trajectories when it is asked to, for {@link RefitComparison}. It runs on the classes of another checkout
 * too, so it calls nothing that release 0.1.0 lacks.
 */
public final class RefitReplay {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Function<Trajectory, Estimator> estimators;
    private final List<List<Observation>> trajectories;

    private RefitReplay(Path study, String stock, Path observations) throws IOException {
        estimators = Estimator.prepare(StudyReader.read(
                study, new Overrides(stock, Benchmarks.RULES, List.of(), "1", null, null, null, null), unused -> {}));
        Map<Trajectory, List<Observation>> recorded = new LinkedHashMap<>();
        for (String line : Files.readAllLines(observations)) {
            Observation observation = Json.MAPPER.readValue(line, Observation.class);
            recorded.computeIfAbsent(observation.trajectory(), unused -> new ArrayList<>())
                    .add(observation);
        }
        trajectories = List.copyOf(recorded.values());
    }

    /**
     * Takes the stock, and then a study and its observations for each example. Answers each line of input, the numbers of an example
     * and a trajectory, with the mean CPU ms of a refit.
     */
    public static void main(String[] args) throws IOException {
        List<RefitReplay> examples = new ArrayList<>();
        for (int i = 1; i < args.length; i += 2) {
            examples.add(new RefitReplay(Path.of(args[i]), args[0], Path.of(args[i + 1])));
        }
        try (Scanner asked = new Scanner(System.in, StandardCharsets.UTF_8)) {
            while (asked.hasNextInt()) {
                System.out.println(examples.get(asked.nextInt()).refitMs(asked.nextInt()));
            }
        }
    }

    /** The first year is the fit to the history, which all trajectories share. */
    private double refitMs(int trajectory) {
        List<Observation> years = trajectories.get(trajectory);
        Estimator estimator = estimators.apply(years.get(0).trajectory());
        estimator.assess(years.get(0));
        long beganNanos = THREADS.getCurrentThreadCpuTime();
        years.subList(1, years.size()).forEach(estimator::assess);
        return (THREADS.getCurrentThreadCpuTime() - beganNanos) / 1e6 / (years.size() - 1);
    }
}
