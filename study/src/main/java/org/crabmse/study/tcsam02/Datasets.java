package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Sex;
import org.crabmse.population.SizeBins;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Data;
import org.crabmse.study.stock.GrowthSample;
import org.crabmse.study.stock.OgiveSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.WeightAtSize;

/** The datasets file, and the biology, fleet, growth and ogive files that it names. */
final class Datasets {
    private static final double POUNDS_PER_KG = 2.20462262;

    private static final Pattern DATE = Pattern.compile("\\d+\\.\\d+\\.\\d+");

    /** Each weight unit in kt. */
    static final Map<String, Double> KT = Map.of(
            "GM",
            1e-9,
            "KG",
            1e-6,
            "MT",
            1e-3,
            "THOUSANDS_MT",
            1.0,
            "LBS",
            1e-6 / POUNDS_PER_KG,
            "MILLIONS_LBS",
            1 / POUNDS_PER_KG);

    final List<WeightAtSize> weights = new ArrayList<>();
    final Map<String, Map<Integer, Double>> effort = new HashMap<>();
    final Data data = new Data(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    final List<OgiveSeries> ogives = new ArrayList<>();
    final Stock.EventTimes timing;

    /** One for each typing error in a part that is not fitted. */
    final List<String> warnings = new ArrayList<>();

    final Configuration configuration;
    final Options options;
    final ParametersInfo info;

    Datasets(Configuration configuration, Options options, ParametersInfo info) {
        this.configuration = configuration;
        this.options = options;
        this.info = info;
        Tokens in = new Tokens(configuration.datasets());
        timing = biology(new Tokens(in.file("the biology file")));
        for (int left = in.count("fishery files"); left > 0; left--) {
            fleet(new Tokens(in.file("the fishery file")), false);
        }
        for (int left = in.count("survey files"); left > 0; left--) {
            fleet(new Tokens(in.file("the survey file")), true);
        }
        for (int left = in.count("growth files"); left > 0; left--) {
            growth(new Tokens(in.file("the growth file")));
        }
        in.only(0, options.from2019() ? "count of chela height files" : "count of maturity data files");
        for (int left = options.from2019() ? in.count("maturity ogive files") : 0; left > 0; left--) {
            ogive(new Tokens(in.file("the maturity ogive file")));
        }
    }

    private Stock.EventTimes biology(Tokens in) {
        in.keyword("BIO_DATA");
        boolean byFormula = in.nextMatches(DATE);
        if (byFormula) {
            Version.read(in, "biology file", List.of("2023.03.07"));
        }
        in.number("the recruitment lag");
        int bins = configuration.bins();
        if (!byFormula) {
            in.numbers(in.integer("the count of size bins", bins, bins), "a size");
        }
        double toKg = in.oneOf("the weight unit", KT) / 1e-6;
        for (int left = in.count("weight tables"); left > 0; left--) {
            weights.add(new WeightAtSize(
                    Levels.sex(in),
                    Levels.maturity(in),
                    Arrays.stream(byFormula ? weightsAtMidpoints(in) : in.amounts(bins, "a weight"))
                            .map(weight -> weight * toKg)
                            .toArray(),
                    null));
        }
        configuration.places().mark("weights", in);
        double[] times = in.amounts(2, "the time of the fishery or of mating");
        if (Math.max(times[0], times[1]) > 1) {
            throw in.wrong("the times of the fishery and of mating must be fractions of the year");
        }
        configuration.places().mark("timing", in);
        in.only(0, "count of years with atypical timing");
        in.end();
        return new Stock.EventTimes(times[0], times[1], null);
    }

    private double[] weightsAtMidpoints(Tokens in) {
        double a = in.positive("the factor of weight at size");
        double b = in.positive("the power of weight at size");
        SizeBins bins = new SizeBins(configuration.edgesMm());
        return IntStream.range(0, bins.count())
                .mapToDouble(bin -> a * FastMath.pow(bins.midpointMm(bin), b))
                .toArray();
    }

    private void fleet(Tokens in, boolean survey) {
        in.keyword(survey ? "SURVEY" : "FISHERY");
        String name = in.oneOf("the fleet's name", survey ? configuration.surveys() : configuration.fisheries());
        List<Series.Kind> kinds = new ArrayList<>();
        for (Series.Kind kind :
                List.of(Series.Kind.INDEX, Series.Kind.RETAINED, Series.Kind.DISCARDED, Series.Kind.CAPTURED)) {
            if (in.flag("the flag for " + Names.of(kind) + " catch data")) {
                if (survey != (kind == Series.Kind.INDEX)) {
                    throw Tokens.unsupported(
                            in.place(),
                            Names.of(kind) + " data for a " + (survey ? "survey" : "fishery"),
                            "Remove them");
                }
                kinds.add(kind);
            }
        }
        boolean hasEffort = in.flag("the flag for effort data");
        kinds.forEach(kind -> new CatchTables(in, this, name, kind).read());
        if (hasEffort) {
            in.keyword("EFFORT_DATA");
            in.skip(4, "the effort settings");
            NavigableMap<Integer, Double> byYear = new TreeMap<>();
            for (int left = in.count("years of effort"); left > 0; left--) {
                if (byYear.put(in.integer("a year", 0, Years.LATEST), in.amount("the effort")) != null) {
                    throw in.wrong("this year is given twice");
                }
            }
            if (info.layout.from2019() && !byYear.isEmpty()) {
                // These files leave out the years in which the fishery was closed.
                IntStream.range(byYear.firstKey(), byYear.lastKey()).forEach(year -> byYear.putIfAbsent(year, 0.0));
            }
            effort.put(name, byYear);
        }
        in.end();
    }

    private void ogive(Tokens in) {
        in.keyword("MATURITYOGIVE_DATA");
        in.word("the data set's name");
        String survey = in.oneOf("the survey's name", configuration.surveys());
        Sex sex = Levels.oneSex(in);
        in.oneOf("the ogive's likelihood", List.of("BINOMIAL"));
        double weight = in.amount("the likelihood's weight");
        int bins = in.integer("the count of the ogive's bins", 1, 1000);
        double[] edgesMm = in.amounts(bins + 1, "a cut point");
        String place = in.place();
        List<OgiveSeries.Share> rows = new ArrayList<>();
        for (int left = in.count("rows"); left > 0; left--) {
            int year = in.integer("a year", 0, Years.LATEST);
            in.number("a size");
            OgiveSeries.Share row = new OgiveSeries.Share(
                    year,
                    in.integer("the ogive's bin", 1, bins),
                    in.amount("a sample size"),
                    in.amount("the share mature"));
            if (row.mature() > 1) {
                throw in.wrong("the share mature is above 1");
            }
            if (year >= configuration.firstYear() && year <= configuration.assessmentYear()) {
                rows.add(row);
                configuration.places().markLast(InvalidSetting.item("data.ogives", ogives.size()) + ".rows", rows, in);
            }
        }
        in.end();
        if (!rows.isEmpty()) {
            try {
                ogives.add(new OgiveSeries(survey, sex, edgesMm, weight, rows));
            } catch (InvalidSetting e) {
                throw e.at(place);
            }
            configuration.places().markLast("data.ogives", ogives, in);
        }
    }

    private void growth(Tokens in) {
        in.keyword("GROWTH_DATA");
        in.word("the data set's name");
        in.oneOf("the growth likelihood", List.of("GAMMA"));
        double weight = in.amount("the likelihood's weight");
        for (int sexes = in.count("sexes"); sexes > 0; sexes--) {
            Sex sex = Levels.oneSex(in);
            List<GrowthSample.Increment> rows = new ArrayList<>();
            for (int left = in.count("crab"); left > 0; left--) {
                int year = in.integer("a year", 0, Years.LATEST);
                double[] sizes = in.amounts(2, "a size");
                if (!(sizes[0] > 0 && sizes[1] >= sizes[0])) {
                    throw in.wrong("this crab has no size, or shrank");
                }
                if (year == configuration.assessmentYear() && info.layout.from2019()) {
                    // TCSAM02 gives the assessment year the growth of the year before.
                    year--;
                }
                if (year >= configuration.firstYear() && year < configuration.assessmentYear()) {
                    rows.add(new GrowthSample.Increment(year, sizes[0], sizes[1]));
                }
            }
            if (!rows.isEmpty()) {
                data.growth().add(new GrowthSample(sex, weight, rows, null));
            }
        }
        in.end();
    }
}
