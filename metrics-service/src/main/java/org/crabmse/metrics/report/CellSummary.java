package org.crabmse.metrics.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.events.Estimates;
import org.crabmse.events.Outcome;
import org.crabmse.metrics.Metric;
import org.crabmse.study.Study;

/** What the report draws of one scenario and rule. Failed trajectories are left out, as they are from the metrics. */
record CellSummary(Study study, Detail detail, List<List<Outcome>> trajectories) {
    /** A rule's shape is averaged over squares of male and female biomass, of this width in long-term averages. */
    private static final double SHAPE_STEP = 0.1;

    private static final int SHAPE_STEPS = 30;

    ObjectNode summarise(List<Metric> metrics, List<Indicator> indicators) {
        ObjectNode cell = JsonNodeFactory.instance.objectNode();
        ObjectNode scores = cell.putObject("scores");
        for (Metric metric : metrics) {
            double[] byReplicate = new double[detail.scored()];
            Arrays.fill(byReplicate, Double.NaN);
            trajectories.stream()
                    .filter(years -> replicate(years) <= byReplicate.length)
                    .forEach(years -> byReplicate[replicate(years) - 1] = metric.scoreOf(study, years));
            // Paired differences can be far smaller than the scores, so these keep more digits.
            ArrayNode array = scores.putArray(metric.name());
            Arrays.stream(byReplicate)
                    .forEach(score -> array.add(Double.isFinite(score) ? Float.valueOf((float) score) : null));
        }
        ObjectNode series = cell.putObject("series");
        indicators.forEach(indicator -> series(series.putObject(indicator.name()), indicator));
        List<Outcome> years =
                trajectories.stream().flatMap(each -> scored(each).stream()).toList();
        kobe(cell.putObject("kobe"), years);
        shape(
                cell.putArray("shape"),
                trajectories.stream().flatMap(List::stream).toList());
        return cell;
    }

    private void series(ObjectNode out, Indicator indicator) {
        int[] shown = IntStream.iterate(0, year -> year < study.settings().years(), year -> year + detail.yearStep())
                .toArray();
        ArrayNode fan = out.putArray("fan");
        double[] values = new double[trajectories.size()];
        for (int year : shown) {
            Arrays.setAll(
                    values,
                    i -> indicator.value().applyAsDouble(trajectories.get(i).get(year)));
            fan.add(spread(values));
        }
        ObjectNode examples = out.putObject("examples");
        trajectories.stream()
                .filter(years -> replicate(years) <= detail.examples())
                .forEach(years -> examples.set(
                        "" + replicate(years),
                        Page.rounded(Arrays.stream(shown)
                                .mapToDouble(year -> indicator.value().applyAsDouble(years.get(year)))
                                .toArray())));
    }

    /** The quadrants are safe, overfishing only, low biomass only, and both. */
    private static void kobe(ObjectNode out, List<Outcome> years) {
        double[] status = years.stream().mapToDouble(Indicator::status).toArray();
        double[] pressure = years.stream().mapToDouble(Indicator::pressure).toArray();
        double[] shares = new double[4];
        for (int i = 0; i < status.length; i++) {
            shares[(status[i] < 1 ? 2 : 0) + (pressure[i] > 1 + 1e-9 ? 1 : 0)] += 1.0 / status.length;
        }
        out.set("status", spread(status));
        out.set("pressure", spread(pressure));
        out.set("quadrants", Page.rounded(shares));
    }

    /** Only its service knows a rule, so its shape is read from the decisions that it made. */
    private static void shape(ArrayNode out, List<Outcome> years) {
        double[][] sums = new double[SHAPE_STEPS * SHAPE_STEPS][4];
        for (Outcome year : years) {
            Estimates stock = year.estimates();
            if (stock != null && year.quota().source() == Outcome.Source.RULE && stock.mmbKt() > 0) {
                double[] sum = sums[step(stock.maleRatio()) * SHAPE_STEPS + step(stock.femaleRatio())];
                sum[0] += stock.maleRatio();
                sum[1] += stock.femaleRatio();
                sum[2] += year.quota().tacKt() / stock.mmbKt();
                sum[3]++;
            }
        }
        Stream.of(sums)
                .filter(sum -> sum[3] > 0)
                .forEach(sum -> out.add(Page.rounded(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], sum[3])));
    }

    private static int step(double ratio) {
        return (int) Math.max(0, Math.min(SHAPE_STEPS - 1, ratio / SHAPE_STEP));
    }

    /** The 5th, 50th and 95th percentiles, interpolated as R does by default. Sorts the values. */
    private static ArrayNode spread(double[] values) {
        Arrays.setAll(values, i -> Double.isFinite(values[i]) ? values[i] : Double.NaN);
        Arrays.sort(values);
        int count = values.length;
        while (count > 0 && Double.isNaN(values[count - 1])) {
            count--;
        }
        double[] found = {0.05, 0.5, 0.95};
        for (int i = 0; i < found.length; i++) {
            double at = found[i] * (count - 1);
            int below = (int) at;
            found[i] = count == 0
                    ? Double.NaN
                    : values[below] + (at - below) * (values[Math.min(count - 1, below + 1)] - values[below]);
        }
        return Page.rounded(found);
    }

    private List<Outcome> scored(List<Outcome> years) {
        return years.subList(study.firstScoredYear() - study.firstYear(), years.size());
    }

    private static int replicate(List<Outcome> years) {
        return years.get(0).trajectory().replicate();
    }
}
