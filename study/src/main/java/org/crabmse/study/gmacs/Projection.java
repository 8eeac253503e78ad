package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crabmse.study.input.Years;

/**
 * The conventions for reference points, from the top of the .prj file.
 *
 * @param directed the fleets whose rate the control rule sets
 * @param recruitment the years of mean recruitment in Tier 3, and of mean biomass in Tier 4
 * @param growthYear the year whose growth, molting, maturation and weights are used
 */
record Projection(
        List<String> directed,
        Span recruitment,
        Span rates,
        Span mortality,
        Span seasonLengths,
        int growthYear,
        Span selectivity,
        double spawningShare,
        int tier,
        double alpha,
        double beta,
        double gamma,
        double abcShare) {
    /** Years that are averaged. */
    record Span(int first, int last) {
        int[] years() {
            return IntStream.rangeClosed(first, last).toArray();
        }

        double[] mean(IntFunction<double[]> yearly) {
            List<double[]> all = Arrays.stream(years()).mapToObj(yearly).toList();
            // Summing the departures from the first keeps a constant exact.
            double[] mean = all.get(0).clone();
            Arrays.setAll(
                    mean,
                    i -> mean[i]
                            + all.stream()
                                            .mapToDouble(each -> each[i] - mean[i])
                                            .reduce(0, Double::sum)
                                    / all.size());
            return mean;
        }

        @Override
        public String toString() {
            return Years.range(first, last).toString();
        }
    }

    static Projection read(InputFile file, Dimensions model) {
        file.whole("the switch for computing MSY", 0, 1);
        List<String> directed = new ArrayList<>();
        for (String fleet : model.fleets()) {
            if (file.whole("the switch that fixes the rate of " + fleet, 0, 1) == 0) {
                directed.add(fleet);
            }
        }
        // GMACS reads -1 here as the second year.
        boolean fromSecond = file.ahead(0) == -1;
        file.pass(fromSecond ? 1 : 0);
        int from = fromSecond ? model.firstYear() + 1 : year(file, "mean recruitment", model.firstYear(), model);
        Span recruitment = span(file, "mean recruitment", from, model);
        spanOr(file, "the sex ratio", model.firstYear(), model);
        Projection projection = new Projection(
                directed,
                recruitment,
                spanOr(file, "mean fishing rates", model.firstYear(), model),
                spanOr(file, "mean natural mortality", model.lastYear(), model),
                spanOr(file, "mean season lengths", model.lastYear(), model),
                year(file, "growth", model.lastYear(), model),
                spanOr(file, "mean selectivity", model.lastYear(), model),
                file.number("the target share of spawning biomass", 0.01, 0.99),
                tier(file),
                file.number("alpha", 0, 0.99),
                file.number("beta", 0, 1),
                file.number("gamma", 0, 100),
                file.number("the ABC's share of the OFL", 0.01, 1));
        // A value too few or too many above would show in these.
        file.whole("the switch for the yield curve", 0, 2);
        file.whole("the last year of the projection", model.firstYear(), Years.LATEST);
        return projection;
    }

    private static int tier(InputFile file) {
        int tier = file.whole("the tier", 0, 99);
        if (tier != 3 && tier != 4) {
            throw file.refusal(
                    "Tier " + tier + " is not supported in a GMACS folder",
                    "Write 3 or 4 here; a study or an imported stock can then choose any tier");
        }
        return tier;
    }

    private static Span spanOr(InputFile file, String what, int firstIfZero, Dimensions model) {
        return span(file, what, year(file, what, firstIfZero, model), model);
    }

    private static Span span(InputFile file, String what, int first, Dimensions model) {
        int last = year(file, what, model.lastYear(), model);
        if (last < first) {
            throw file.refusal("the years of " + what + " run backwards", "Put the earlier year first");
        }
        return new Span(first, last);
    }

    private static int year(InputFile file, String what, int ifZero, Dimensions model) {
        if (file.ahead(0) == 0) {
            file.pass(1);
            return ifZero;
        }
        return file.whole("a year of " + what, model.firstYear(), model.lastYear());
    }
}
