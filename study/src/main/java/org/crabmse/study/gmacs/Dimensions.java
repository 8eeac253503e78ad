package org.crabmse.study.gmacs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.files.DimensionsReader;
import org.crabmse.study.gmacs.files.InputFile;
import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.gmacs.files.Row;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.input.Limits;

/**
 * The shape of a model, from its inputs or the top of its output.
 *
 * @param fleets fisheries and surveys
 * @param byShell whether new and old shell crab are kept apart
 * @param byMaturity whether immature and mature crab are. If not, GMACS calls all mature and counts them by size
 * @param largestBins how many bins each sex can reach
 */
record Dimensions(
        int firstYear,
        int lastYear,
        int seasons,
        List<String> fleets,
        List<Sex> sexes,
        boolean byShell,
        boolean byMaturity,
        double[] edgesMm,
        int[] largestBins) {
    private static final String OTHER_RUN = "Use the .dat file from which Gmacsall.out was made";

    static Dimensions of(OutputFile output) {
        Row years = output.general("Year_range");
        int first = years.whole(0, "the first year", 1, 7000);
        int last = years.whole(1, "the last year", first + 1, first + Limits.HISTORY_YEARS - 1);
        Row fleets = output.general("Fleets")
                .ofLength(count(output, "Number_of_fleets", DimensionsReader.MOST_FLEETS), "Fleets");
        if (fleets.words().stream().distinct().count() < fleets.words().size()) {
            throw fleets.fault("two fleets have the same name");
        }
        int bins = count(output, "Number of size classes", Limits.BINS);
        Row breaks = output.general("size_breaks");
        double[] edges = breaks.amounts(bins + 1, "size_breaks");
        if (IntStream.range(0, bins).anyMatch(bin -> edges[bin] >= edges[bin + 1])) {
            throw breaks.fault("the size breaks do not ascend");
        }
        int sexes = count(output, "Number of sexes", 2);
        Row largest = output.general("Max size classes");
        return new Dimensions(
                first,
                last,
                count(output, "Number of seasons", DimensionsReader.MOST_SEASONS),
                fleets.words(),
                List.of(Sex.values()).subList(0, sexes),
                count(output, "Number of shell conditions", 2) == 2,
                count(output, "Number of maturity states", 2) == 2,
                edges,
                IntStream.range(0, sexes)
                        .map(sex -> largest.whole(sex, "the largest size class", 1, bins))
                        .toArray());
    }

    /** The top of the .dat file. Throws {@link org.crabmse.study.input.InputException} unless it is of the output's run. */
    ModelDimensions confirmedBy(InputFile data) {
        InputFile years = data.fromStart();
        years.skip(1, "the first year");
        int last = years.whole("the last year", 1, 9999);
        if (last != lastYear) {
            throw years.refusal(
                    "the data end in " + last + " and the output in " + lastYear,
                    OTHER_RUN + ". A retrospective peel is not supported");
        }
        ModelDimensions written = DimensionsReader.read(data.fromStart());
        Map<String, Boolean> same = new LinkedHashMap<>();
        same.put("first year", written.firstYear() == firstYear);
        same.put("number of seasons", written.seasons() == seasons);
        same.put("list of fleets", written.fleets().equals(fleets));
        same.put("number of sexes", written.sexes() == sexes.size());
        same.put("number of shell conditions", written.shells() == (byShell ? 2 : 1));
        same.put(
                "number of maturity states",
                written.maturityStates() == maturities().size());
        same.put(
                "list of size breaks",
                written.classes() == bins()
                        && IntStream.rangeClosed(0, bins())
                                .allMatch(i -> Math.abs(written.edgesMm()[i] - edgesMm[i]) <= 1e-6));
        same.forEach((what, agrees) -> {
            if (!agrees) {
                throw data.fault("the " + what + " differs from the output's", OTHER_RUN);
            }
        });
        return written;
    }

    static Dimensions of(ModelDimensions model) {
        return new Dimensions(
                model.firstYear(),
                model.lastYear(),
                model.seasons(),
                model.fleets(),
                List.of(Sex.values()).subList(0, model.sexes()),
                model.shells() == 2,
                model.maturityStates() == 2,
                model.edgesMm(),
                model.reachableClasses().stream().mapToInt(Integer::intValue).toArray());
    }

    int bins() {
        return edgesMm.length - 1;
    }

    int[] years() {
        return IntStream.rangeClosed(firstYear, lastYear).toArray();
    }

    List<Maturity> maturities() {
        return byMaturity ? List.of(Maturity.values()) : List.of(Maturity.MATURE);
    }

    private static int count(OutputFile output, String label, int most) {
        return output.general(label).whole(0, "'" + label + "'", 1, most);
    }
}
