package org.crabmse.study.gmacs;

import java.util.BitSet;

/**
 * What happens in which season, from the .dat file. Seasons count from 1. Mature biomass and the printed numbers are
 * taken at the start of theirs; growth and then recruitment come at the end of theirs.
 *
 * @param instantaneous the seasons in which a crab can be caught only once
 */
record Seasons(int recruitment, int growth, int mating, int printed, BitSet instantaneous) {
    private static final String OTHER_RUN = "Use the .dat file from which Gmacsall.out was made";

    static Seasons read(InputFile data, Dimensions model) {
        expect(data, "the first year", model.firstYear());
        int last = data.whole("the last year", 1, 9999);
        if (last != model.lastYear()) {
            throw data.refusal(
                    "the data end in " + last + " and the output in " + model.lastYear(),
                    OTHER_RUN + ". A retrospective peel is not supported");
        }
        expect(data, "the number of seasons", model.seasons());
        expect(data, "the number of fleets", model.fleets().size());
        expect(data, "the number of sexes", model.sexes().size());
        expect(data, "the number of shell conditions", model.byShell() ? 2 : 1);
        expect(data, "the number of maturity states", model.maturities().size());
        expect(data, "the number of size classes", model.bins());
        int recruitment = data.whole("the season of recruitment", 1, model.seasons());
        int growth = data.whole("the season of growth", 1, model.seasons());
        int mating = data.whole("the season of spawning biomass", 1, model.seasons());
        int printed = data.whole("the season of the printed numbers", 1, model.seasons());
        data.skip(model.sexes().size(), "the largest size class");
        for (double edgeMm : model.edgesMm()) {
            expect(data, "a size break", edgeMm);
        }
        int years = data.whole("the input type of natural mortality by season", 1, 2) == 1 ? 1 : model.years().length;
        data.skip(years * model.seasons(), "natural mortality by season");
        for (String fleet : model.fleets()) {
            if (!data.next("the fleets' names").words().contains(fleet)) {
                throw data.refusal("the name of the fleet " + fleet + " is not where it belongs", OTHER_RUN);
            }
        }
        return new Seasons(recruitment, growth, mating, printed, instantaneous(data, model));
    }

    private static BitSet instantaneous(InputFile data, Dimensions model) {
        BitSet instantaneous = new BitSet();
        for (int season = 1; season <= model.seasons(); season++) {
            int type = data.whole("the type of season " + season, 0, 99);
            if (type > 1) {
                throw data.refusal(
                        "season type " + type + " is not supported",
                        "Use instantaneous (0) or continuous (1) seasons, and not exploitation rates");
            }
            instantaneous.set(season, type == 0);
        }
        return instantaneous;
    }

    private static void expect(InputFile data, String what, double printed) {
        if (Math.abs(data.next(what).number(0, what) - printed) > 1e-6) {
            throw data.refusal(what + " differs from the output's", OTHER_RUN);
        }
    }
}
