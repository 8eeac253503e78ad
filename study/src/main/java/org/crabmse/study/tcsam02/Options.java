package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.population.SizeBins;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.GrowthPeriod;

/** The options file. Every choice that crab-mse does not implement is refused by name. */
record Options(
        Version version,
        boolean logMortalityOffsets,
        int growthBins,
        GrowthPeriod.Guard guard,
        double[] smoothness,
        double[] freeFormSmoothness,
        List<double[]> fixedCurves,
        List<Years> effortLinks,
        double sumPenalty,
        int yearsAveraged) {
    /** ADMB's posfun multiplies each squared shortfall by this. */
    private static final double POSFUN_WEIGHT = 0.01;

    private static final String WITH_OGIVES = "2019.02.21";
    private static final String WITH_FIXED_CURVES = "2020.04.12";
    private static final String WITH_INITIAL_STATE = "2023.03.07";
    private static final String BY_LABELS = "2024.08.07";

    /** The first four differ only in their last item, which is not read. */
    private static final List<String> VERSIONS = List.of(
            "2018.10.29",
            "2018.11.07",
            "2019.01.03",
            "2019.01.30",
            WITH_OGIVES,
            WITH_FIXED_CURVES,
            WITH_INITIAL_STATE,
            BY_LABELS);

    /** The most bins that a crab can grow by, where the file does not say. */
    private static final int GROWTH_BINS = 10;

    static Options read(Configuration configuration) {
        Tokens in = new Tokens(configuration.options());
        Version version = Version.read(in, "options file", VERSIONS);
        in.only(0, "initial numbers option");
        if (version.from(WITH_INITIAL_STATE)) {
            in.numbers(3, "a setting of the initial numbers");
        }
        boolean logMortalityOffsets = in.integer("the natural mortality option", 0, 1) == 0;
        if (version.from(WITH_INITIAL_STATE)) {
            in.only(0, "count of mortality deviation vectors (pDevsM)");
        }
        in.only(1, "mean growth option");
        in.only(1, "growth distribution option");
        int growthBins =
                version.from(WITH_OGIVES) ? in.integer("the reach of growth, in bins", 2, 500) - 1 : GROWTH_BINS;
        if (version.from(BY_LABELS)) {
            in.only(0, "growth likelihood option");
        }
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
        double[] freeForm = freeFormSmoothness(in, version);
        List<double[]> fixedCurves =
                version.from(WITH_FIXED_CURVES) ? fixedCurves(in, version, configuration) : List.of();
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
        return new Options(
                version,
                logMortalityOffsets,
                growthBins,
                guard,
                smoothness,
                freeForm,
                fixedCurves,
                links,
                sumPenalty,
                years);
    }

    /** From 2019 the datasets file lists maturity ogives, and FOFL takes ten rounds. */
    boolean from2019() {
        return version.from(WITH_OGIVES);
    }

    /** Whether a size composition is predicted only for the crab that the labels of its rows in use name. */
    boolean predictsByLabels() {
        return version.from(BY_LABELS);
    }

    /** The weights have no effect before 2019. */
    private static double[] freeFormSmoothness(Tokens in, Version version) {
        int count = in.count("free-form selectivities");
        if (!version.from(WITH_OGIVES)) {
            in.skip(count + 1, "the free-form selectivity options");
            return new double[0];
        }
        if (count == 0) {
            in.number("the free-form smoothness option");
        } else {
            in.only(0, "free-form smoothness option");
        }
        return in.amounts(count, "a free-form smoothness weight");
    }

    private static List<double[]> fixedCurves(Tokens in, Version version, Configuration configuration) {
        SizeBins bins = new SizeBins(configuration.edgesMm());
        boolean byEdges = version.from(WITH_INITIAL_STATE);
        List<double[]> curves = new ArrayList<>();
        for (int left = in.count("fixed curves"); left > 0; left--) {
            in.number("the id of a fixed curve");
            boolean same = !byEdges || in.count("a fixed curve's bins") == bins.count();
            for (int i = 0; same && i < bins.count() + (byEdges ? 1 : 0); i++) {
                same = Math.abs(in.number("a size of a fixed curve")
                                - (byEdges ? bins.edgesMm()[i] : bins.midpointMm(i)))
                        < 1e-6;
            }
            if (!same) {
                throw Tokens.unsupported(
                        in.place(),
                        "fixed curves on other bins than the model's",
                        "Give the curve on the model's bins");
            }
            curves.add(in.amounts(bins.count(), "a value of a fixed curve"));
        }
        in.only(0, "count of priors on selectivity curves");
        return curves;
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
