package org.crabmse.study.gmacs.files;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.YearlyRows;
import org.crabmse.study.input.Limits;

/** The top of the .dat file, which is the same in every version. */
public final class DimensionsReader {
    public static final int MOST_SEASONS = 52;
    public static final int MOST_FLEETS = 100;

    private DimensionsReader() {}

    public static ModelDimensions read(InputFile file) {
        int first = file.whole("the first year", 1, 7000);
        int last = file.whole("the last year", first + 1, first + Limits.HISTORY_YEARS - 1);
        int seasons = file.whole("the number of seasons", 1, MOST_SEASONS);
        int fleets = file.whole("the number of fleets", 1, MOST_FLEETS);
        int sexes = file.whole("the number of sexes", 1, 2);
        int shells = file.whole("the number of shell conditions", 1, 2);
        int states = file.whole("the number of maturity states", 1, 2);
        int classes = file.whole("the number of size classes", 1, Limits.BINS);
        int recruitment = file.position("the season of recruitment", seasons);
        int growth = file.position("the season of growth", seasons);
        int mating = file.position("the season of spawning biomass", seasons);
        int printed = file.position("the season of the printed numbers", seasons);
        List<Integer> reachable = InputFile.times(sexes, sex -> file.whole("the largest size class", 1, classes));
        double[] edges = new double[classes + 1];
        for (int i = 0; i <= classes; i++) {
            edges[i] = file.amount("a size break");
            file.require(i == 0 || edges[i] > edges[i - 1], "the size breaks do not ascend");
        }
        int rows = file.whole("the input type of natural mortality by season", 1, 2) == 1 ? 1 : last - first + 1;
        List<double[]> shares =
                InputFile.times(rows, year -> file.amounts(seasons, "a season's share of natural mortality"));
        Set<String> seen = new HashSet<>();
        List<String> names = InputFile.times(fleets, fleet -> {
            boolean number = !Double.isNaN(file.ahead(0));
            String name = file.word("the fleets' names");
            file.require(!number, "the number " + name + " stands where a fleet's name belongs");
            file.require(seen.add(name), "two fleets are named " + name);
            return name;
        });
        return new ModelDimensions(
                first,
                last,
                names,
                sexes,
                shells,
                states,
                edges,
                reachable,
                recruitment,
                growth,
                mating,
                printed,
                new YearlyRows(first, shares),
                InputFile.times(seasons, season -> continuous(file, season)));
    }

    private static boolean continuous(InputFile file, int season) {
        int type = file.whole("the type of season " + (season + 1), 0, 99);
        if (type > 1) {
            throw file.refusal(
                    "season type " + type + " is not supported",
                    "Use instantaneous (0) or continuous (1) seasons, and not exploitation rates");
        }
        return type == 1;
    }
}
