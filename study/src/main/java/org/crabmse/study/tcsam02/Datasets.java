package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Data;
import org.crabmse.study.stock.GrowthSample;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.WeightAtSize;

/** The datasets file, and the biology, fleet and growth files that it names. */
final class Datasets {
    private static final double POUNDS_PER_KG = 2.20462262;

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
    final Stock.EventTimes timing;

    private final Configuration configuration;

    Datasets(Configuration configuration) {
        this.configuration = configuration;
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
        in.only(0, "count of maturity data files");
    }

    private Stock.EventTimes biology(Tokens in) {
        in.keyword("BIO_DATA");
        in.number("the recruitment lag");
        int bins = in.integer("the count of size bins", configuration.bins(), configuration.bins());
        in.numbers(bins, "a size");
        double toKg = in.oneOf("the weight unit", KT) / 1e-6;
        for (int left = in.count("weight tables"); left > 0; left--) {
            weights.add(new WeightAtSize(
                    Levels.sex(in),
                    Levels.maturity(in),
                    Arrays.stream(in.amounts(bins, "a weight"))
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
        kinds.forEach(kind -> new CatchTables(in, configuration, name, kind).readInto(data));
        if (hasEffort) {
            in.keyword("EFFORT_DATA");
            in.skip(4, "the effort settings");
            Map<Integer, Double> byYear = new TreeMap<>();
            for (int left = in.count("years of effort"); left > 0; left--) {
                if (byYear.put(in.integer("a year", 0, Years.LATEST), in.amount("the effort")) != null) {
                    throw in.wrong("this year is given twice");
                }
            }
            effort.put(name, byYear);
        }
        in.end();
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
