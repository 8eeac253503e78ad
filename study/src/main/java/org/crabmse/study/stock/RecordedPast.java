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
        @Setting("The numbers at size on 1 July of the assessment year")
        List<Crab> numbers,

        @Setting(value = "Mature male biomass at mating, by year", min = 0)
        Map<Integer, Double> mmbKt,

        @Setting(value = "Mature female biomass at mating, by year", otherwise = "{}", min = 0)
        Map<Integer, Double> mfbKt,

        @Setting(
                value =
                        "The number of mature males at mating, by year. The default is MMB divided by their mean weight in the assessment year",
                otherwise = "{}",
                min = 0)
        Map<Integer, Double> mmaMillions,

        @Setting(value = "The directed fleet's retained catch, by year", otherwise = "{}", min = 0)
        Map<Integer, Double> retainedKt,

        @Setting(value = "The fishing deaths in all fleets, by year", otherwise = "{}", min = 0)
        Map<Integer, Double> deathsKt,

        @Setting("The assessment from which the stock was imported") @Nullable
        Source source,

        @Setting(
                value =
                        "The share of the mature males in each size bin that counts towards MMB, in `mmb_kt` and in every result. By default all of them count",
                min = 0,
                max = 1)
        double @Nullable [] functionalMaturity,

        @Setting(
                "The numbers at size in the last fished year. The default is those of the assessment year, scaled to the last year's mature biomass")
        @Nullable
        LastSeason lastSeason) {
    /** The crab of the last fished year. */
    public record LastSeason(
            @Setting("The numbers at size on 1 July of that year")
            List<Crab> july,

            @Setting("The numbers at size at mating in that year")
            List<Crab> mating) {}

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
            @Setting("The assessment program and its version")
            String program,

            @Setting("The units of its files, and how they were determined")
            String units,

            @Setting(value = "What the import had to approximate", otherwise = "[]")
            List<String> notes,

            @Setting(
                    value =
                            "The BMSY that it reported. Like its FMSY, status, OFL and legal size, this is used only for comparison",
                    min = 0)
            @Nullable
            Double bmsyKt,

            @Setting(value = "The FMSY that it reported, as the rate on the most selected size", min = 0) @Nullable
            Double fmsy,

            @Setting(value = "The projected MMB/BMSY that it reported", min = 0) @Nullable
            Double status,

            @Setting(value = "The OFL that it reported", min = 0) @Nullable
            Double oflKt,

            @Setting(value = "The size from which its files mark males as legal", min = 0) @Nullable
            Double legalSizeMm,

            @Setting("Reasons to doubt its results") @Nullable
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
            @Setting(value = "The sex of these crab", otherwise = "male")
            Sex sex,

            @Setting("Their maturity state. By default each size bin is divided by its probability of maturing")
            @Nullable
            Maturity maturity,

            @Setting(value = "Their shell condition", otherwise = "new")
            Shell shell,

            @Setting(value = "The number of crab in each size bin", min = 0)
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
