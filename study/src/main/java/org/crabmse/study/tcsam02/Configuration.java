package org.crabmse.study.tcsam02;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crabmse.population.Sex;
import org.crabmse.population.SizeBins;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** The configuration file: dimensions, fleets and the names of the other files. */
record Configuration(
        Version version,
        String name,
        int firstYear,
        int assessmentYear,
        double[] edgesMm,
        @Nullable Limits limits,
        List<String> fisheries,
        List<String> surveys,
        boolean usePriors,
        Path parameters,
        Path datasets,
        Path options,
        Places places) {
    private static final Pattern RANGE = Pattern.compile("(-1|\\d{1,4})(?::(-[12]|\\d{1,4}))?");

    private static final String WITH_LIMITS = "2021.04.10";
    private static final String EVEN_BINS = "2023.03.23";
    private static final int MOST_BINS = 200;

    /** The years of mean recruitment, and the largest sizes of crab, which later versions give. */
    record Limits(int recruitmentFrom, int recruitmentYearsLeftOut, double maleMm, double femaleMm, double recruitMm) {}

    static Configuration read(Path file) {
        Tokens in = new Tokens(file);
        Version version = Version.read(in, "configuration", List.of("2016.11.15", WITH_LIMITS, EVEN_BINS));
        String name = in.word("the scenario name");
        int first = in.integer("the first year", 1, 8000);
        int assessment = in.integer("the assessment year", first + 2, first + 500);
        Places places = new Places();
        places.mark("assessment_year", in);
        double[] edges = {};
        Limits limits = null;
        if (version.from(WITH_LIMITS)) {
            int from = in.integer("the first year of mean recruitment", first, assessment - 2);
            int leftOut = in.integer("the offset to the last year of mean recruitment", 0, assessment - 1 - from);
            if (version.from(EVEN_BINS)) {
                edges = evenEdges(in);
            }
            double maleMm = in.positive("the largest male size");
            double femaleMm = in.positive("the largest female size");
            limits = new Limits(from, leftOut, maleMm, femaleMm, in.positive("the largest recruit size"));
            if (limits.recruitMm() > Math.min(maleMm, femaleMm)) {
                throw in.wrong("the largest recruit is larger than the largest crab of one sex");
            }
        }
        if (!version.from(EVEN_BINS)) {
            edges = in.amounts(in.integer("the count of size bins", 2, MOST_BINS) + 1, "a size cut point");
        }
        places.mark("size_edges_mm", in);
        for (int i = 1; i < edges.length; i++) {
            if (edges[i] <= edges[i - 1]) {
                throw in.wrong("the size edges must be ascending, but " + edges[i] + " follows " + edges[i - 1]);
            }
        }
        List<String> fisheries = names(in, "fisheries");
        places.mark("fleets", in);
        List<String> surveys = names(in, "surveys");
        places.mark("surveys", in);
        in.flag("the flag to run the operating model only");
        boolean usePriors = in.flag("the flag to fit to priors");
        places.mark("priors", in);
        Configuration configuration = new Configuration(
                version,
                name,
                first,
                assessment,
                edges,
                limits,
                fisheries,
                surveys,
                usePriors,
                in.file("the parameters file"),
                in.file("the datasets file"),
                in.file("the options file"),
                places);
        in.flag("the jitter flag");
        in.number("the jitter range");
        in.flag("the resampling flag");
        in.number("the resampling factor");
        return configuration;
    }

    int bins() {
        return edgesMm.length - 1;
    }

    /** Null where no crab is too large. */
    @Nullable
    Double largestMm(Sex sex) {
        return limits == null ? null : (Double) (sex == Sex.MALE ? limits.maleMm() : limits.femaleMm());
    }

    /** Whether TCSAM02 maps the model's bins onto the data's by their cut points, and not one for one. */
    boolean usesCutPoints() {
        return version.from(EVEN_BINS);
    }

    /** The bin that gathers the larger crab of a sample. Where cut points are used, as run, it is one too high. */
    int topSampledBin(@Nullable Sex sex) {
        Double largestMm = sex == null ? null : largestMm(sex);
        return largestMm == null
                ? bins() - 1
                : Math.min(bins() - 1, new SizeBins(edgesMm).holding(largestMm) + (usesCutPoints() ? 1 : 0));
    }

    /** Reads a block such as [a:b;c]. -1 is the first or last fished year, and -2 the assessment year. */
    Years block(Tokens in) {
        String word = in.word("a block of years or sizes");
        BitSet members = new BitSet();
        for (String part : (word.startsWith("[") && word.endsWith("]") ? word.substring(1, word.length() - 1) : "")
                .split(";", -1)) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                throw in.wrong("found '" + word + "' where a block like [1965:1984;1987] is needed");
            }
            int from = range.group(1).equals("-1") ? firstYear : Integer.parseInt(range.group(1));
            int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
            to = to < 0 ? assessmentYear - 2 - to : to;
            if (to < from || from < members.length()) {
                throw in.wrong("the block " + word + " is not in ascending order");
            }
            members.set(from, to + 1);
        }
        return new Years(members);
    }

    private static double[] evenEdges(Tokens in) {
        double lowestMm = in.amount("the lowest cut point");
        double spanMm = in.amount("the highest cut point") - lowestMm;
        double widthMm = in.positive("the width of a bin");
        long count = Math.round(spanMm / widthMm);
        if (count < 2 || count > MOST_BINS || Math.abs(count * widthMm - spanMm) > 1e-9) {
            throw in.wrong("this width does not make 2 to " + MOST_BINS + " whole bins between the two cut points");
        }
        return IntStream.rangeClosed(0, (int) count)
                .mapToDouble(i -> lowestMm + i * widthMm)
                .toArray();
    }

    private static List<String> names(Tokens in, String what) {
        return IntStream.range(0, in.count(what))
                .mapToObj(i -> in.word("the name of one of the " + what))
                .toList();
    }
}
