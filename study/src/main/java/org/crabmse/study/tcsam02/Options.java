package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.GrowthPeriod;

/** The options file. Every choice that crab-mse does not implement is refused by name. */
record Options(
        boolean logMortalityOffsets,
        GrowthPeriod.Guard guard,
        double[] smoothness,
        List<Years> effortLinks,
        double sumPenalty,
        int yearsAveraged) {
    /** ADMB's posfun multiplies each squared shortfall by this. */
    private static final double POSFUN_WEIGHT = 0.01;

    static Options read(Configuration configuration) {
        Tokens in = new Tokens(configuration.options());
        in.word("the version");
        in.only(0, "initial numbers option");
        boolean logMortalityOffsets = in.integer("the natural mortality option", 0, 1) == 0;
        in.only(1, "mean growth option");
        in.only(1, "growth distribution option");
        double[] guarded = in.amounts(2, "a size of the growth penalty");
        double guardWeight = in.amount("the weight of the growth penalty") * POSFUN_WEIGHT;
        GrowthPeriod.Guard guard =
                new GrowthPeriod.Guard(guarded, in.number("the margin of the growth penalty"), guardWeight);
        int curves = in.count("maturity curves");
        in.only(0, "maturity smoothness option");
        double[] smoothness = in.amounts(curves, "a maturity smoothness weight");
        in.number("the non-decreasing maturity option");
        for (int i = 0; i < curves; i++) {
            in.only(0, "weight on non-decreasing maturity");
        }
        in.skip(in.count("free-form selectivities") + 1, "the free-form selectivity options");
        List<Years> links = effortLinks(in, configuration);
        in.numbers(2, "the penalty on capture deviations");
        if (in.number("the phase that removes the penalty on capture deviations") > 1) {
            throw Tokens.unsupported(in.place(), "early penalty on capture deviations", "Remove it in phase 1");
        }
        double sumPenalty = in.amount("the weight on summed deviations");
        in.only(1, "first phase of the penalty on summed deviations");
        int years = oflYears(in, configuration.fisheries());
        in.only(0, "iterative re-weighting option");
        in.numbers(2, "the re-weighting settings");
        return new Options(logMortalityOffsets, guard, smoothness, links, sumPenalty, years);
    }

    private static List<Years> effortLinks(Tokens in, Configuration configuration) {
        List<Years> periods = new ArrayList<>();
        for (int id = 1, count = in.count("effort averaging periods"); id <= count; id++) {
            in.integer("the period's id", id, id);
            in.oneOf("a fishery", configuration.fisheries());
            periods.add(configuration.block(in));
        }
        List<Years> links = new ArrayList<>();
        for (int id = 1, count = in.count("capture rate averaging scenarios"); id <= count; id++) {
            in.integer("the scenario's id", id, id);
            in.oneOf("a fishery", configuration.fisheries());
            Levels.oneSex(in);
            Levels.allMaturities(in);
            Levels.allShells(in);
            in.only(0, "effort extrapolation parameter");
            links.add(periods.get(in.integer("the effort period's id", 1, periods.size()) - 1));
            in.only(1, "capture rate averaging option");
            in.number("the effort likelihood's weight");
        }
        return links;
    }

    private static int oflYears(Tokens in, List<String> fisheries) {
        for (int i = 0; i < fisheries.size(); i++) {
            in.oneOf("a fishery", fisheries);
            in.only(0, "OFL averaging option");
        }
        int years = 0;
        for (int i = 0; i < fisheries.size(); i++) {
            in.oneOf("a fishery", fisheries);
            int given = in.integer("the years averaged for the OFL", 1, 100);
            if (i > 0 && given != years) {
                throw Tokens.unsupported(
                        in.place(), "separate OFL averaging period for each fishery", "Give all the same one");
            }
            years = given;
        }
        for (int i = 0; i < fisheries.size(); i++) {
            in.oneOf("a fishery", fisheries);
            if (in.number("the substitute capture rate") >= 0) {
                throw Tokens.unsupported(in.place(), "substitute capture rate for the OFL", "Set it to -1");
            }
        }
        return years;
    }
}
