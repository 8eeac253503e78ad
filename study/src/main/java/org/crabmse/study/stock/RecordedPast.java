package org.crabmse.study.stock;

import java.util.List;
import java.util.Map;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** What an assessment made elsewhere estimated. It replaces the numbers that the stock's own history would give. */
public record RecordedPast(
        @Setting("The crab on 1 July of the assessment year")
        List<Crab> numbers,

        @Setting(value = "Mature male biomass at mating, by year", min = 0)
        Map<Integer, Double> mmbKt,

        @Setting(value = "Mature female biomass at mating, by year", otherwise = "{}", min = 0)
        Map<Integer, Double> mfbKt,

        @Setting(
                value =
                        "Millions of mature males at mating, by year. By default they follow MMB, at the mean weight of the assessment year",
                otherwise = "{}",
                min = 0)
        Map<Integer, Double> mmaMillions,

        @Setting(value = "The directed fleet's retained catch, by year", otherwise = "{}", min = 0)
        Map<Integer, Double> retainedKt,

        @Setting(value = "All fishing deaths, by year", otherwise = "{}", min = 0)
        Map<Integer, Double> deathsKt,

        @Setting("Where an imported stock came from") @Nullable
        Source source,

        @Setting(
                value =
                        "The share of mature males in each bin that mature male biomass counts, in `mmb_kt` and in every result; by default all",
                min = 0,
                max = 1)
        double @Nullable [] functionalMaturity,

        @Setting(
                "The crab of the last fished year. By default today's stand for them, scaled to that year's mature biomass")
        @Nullable
        LastSeason lastSeason) {
    /** The crab of the last fished year. */
    public record LastSeason(
            @Setting("On its 1 July") List<Crab> july,
            @Setting("At its mating") List<Crab> mating) {}

    /** A past with no numbers but those of the assessment year. */
    public RecordedPast(
            List<Crab> numbers,
            Map<Integer, Double> mmbKt,
            Map<Integer, Double> mfbKt,
            Map<Integer, Double> mmaMillions,
            Map<Integer, Double> retainedKt,
            Map<Integer, Double> deathsKt,
            @Nullable Source source,
            double @Nullable [] functionalMaturity) {
        this(numbers, mmbKt, mfbKt, mmaMillions, retainedKt, deathsKt, source, functionalMaturity, null);
    }

    /** A past whose biomass counts every mature male. */
    public RecordedPast(
            List<Crab> numbers,
            Map<Integer, Double> mmbKt,
            Map<Integer, Double> mfbKt,
            Map<Integer, Double> mmaMillions,
            Map<Integer, Double> retainedKt,
            Map<Integer, Double> deathsKt,
            @Nullable Source source) {
        this(numbers, mmbKt, mfbKt, mmaMillions, retainedKt, deathsKt, source, null);
    }

    /** A past with no stated source. */
    public RecordedPast(
            List<Crab> numbers,
            Map<Integer, Double> mmbKt,
            Map<Integer, Double> mfbKt,
            Map<Integer, Double> mmaMillions,
            Map<Integer, Double> retainedKt,
            Map<Integer, Double> deathsKt) {
        this(numbers, mmbKt, mfbKt, mmaMillions, retainedKt, deathsKt, null);
    }

    /** The other assessment's own reference points are only compared with ours. No result uses them. */
    public record Source(
            @Setting("The program and its version") String program,

            @Setting("The units of its files, and how they are known")
            String units,

            @Setting(value = "What the import approximated", otherwise = "[]")
            List<String> notes,

            @Setting(value = "Its own BMSY, for comparison only", min = 0) @Nullable
            Double bmsyKt,

            @Setting(value = "Its own FMSY, as the rate on the most selected size", min = 0) @Nullable
            Double fmsy,

            @Setting(value = "Its own projected MMB over BMSY", min = 0) @Nullable
            Double status,

            @Setting(value = "Its own OFL", min = 0) @Nullable
            Double oflKt,

            @Setting(value = "The size from which its files mark males as legal, for comparison only", min = 0)
            @Nullable
            Double legalSizeMm,

            @Setting("Where its results are in doubt") @Nullable
            List<String> warnings,

            @Setting("Why its model cannot be refitted here") @Nullable
            String refitRefusal) {
        public Source(
                String program,
                String units,
                List<String> notes,
                @Nullable Double bmsyKt,
                @Nullable Double fmsy,
                @Nullable Double status,
                @Nullable Double oflKt,
                @Nullable Double legalSizeMm,
                @Nullable List<String> warnings) {
            this(program, units, notes, bmsyKt, fmsy, status, oflKt, legalSizeMm, warnings, null);
        }

        public Source(
                String program,
                String units,
                List<String> notes,
                @Nullable Double bmsyKt,
                @Nullable Double fmsy,
                @Nullable Double status,
                @Nullable Double oflKt) {
            this(program, units, notes, bmsyKt, fmsy, status, oflKt, null, null);
        }

        /** For a stock that does not carry the program's model. */
        public String whyNotRefitted() {
            return refitRefusal == null
                    ? "the stock has the estimates of a run of " + program
                            + " but not its model, so it cannot be refitted, as the run's folder can"
                    : "this run of " + program + " cannot be refitted: " + refitRefusal.replaceFirst("\\.$", "");
        }
    }

    /** Some of the crab. Entries add up. */
    public record Crab(
            @Setting(value = "Sex", otherwise = "male") Sex sex,

            @Setting("By default each bin is split by its chance of maturing") @Nullable
            Maturity maturity,

            @Setting(value = "Shell state", otherwise = "new")
            Shell shell,

            @Setting(value = "Millions in each bin", min = 0)
            double[] millions) {}

    static Numbers added(List<Crab> entries, Sex sex, double[] maturing) {
        Numbers july = Numbers.empty(maturing.length);
        for (Crab crab : entries) {
            for (int j = 0; crab.sex() == sex && j < maturing.length; j++) {
                double mature = crab.maturity() == null ? maturing[j] : (crab.maturity() == Maturity.MATURE ? 1 : 0);
                july.of(Maturity.MATURE, crab.shell())[j] += mature * crab.millions()[j];
                july.of(Maturity.IMMATURE, crab.shell())[j] += (1 - mature) * crab.millions()[j];
            }
        }
        return july;
    }
}
