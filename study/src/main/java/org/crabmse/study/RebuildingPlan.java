package org.crabmse.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.slips.Slip;
import org.crabmse.study.truth.MortalityChange;
import org.jspecify.annotations.Nullable;

/** The terms of a rebuilding plan, after the National Standard 1 guidelines, 50 CFR 600.310(j)(3). */
public record RebuildingPlan(
        @Setting(
                value =
                        "The stock counts as rebuilt when spawning biomass has been at or above BMSY for this many years in a row",
                otherwise = "1",
                min = 1,
                max = 100)
        int yearsRunning,

        @Setting(
                value =
                        "The plan's first year, from which rebuilding times are counted. The default is the first simulated year",
                min = 1,
                max = Years.LATEST)
        @Nullable
        Integer fromYear,

        @Setting(
                value = "The year by which the plan should rebuild the stock. It adds the metric `p_rebuilt_by_target`",
                min = 1,
                max = Years.LATEST)
        @Nullable
        Integer targetYear,

        @Setting(
                value =
                        "How Tmax is set if Tmin is over ten years: as Tmin plus one `generation`, as `twice` Tmin, or as the time to rebuild at 75% of FOFL (`reduced_fishing`)",
                otherwise = "generation")
        LongestTime tMax,

        @Setting(
                value = "Whether the target is the true BMSY of the plan's `first_year`, or that of `each_year`",
                otherwise = "first_year")
        Target bmsy) {

    /** The share of the maximum fishing mortality threshold behind {@link LongestTime#REDUCED_FISHING}. */
    public static final double REDUCED_SHARE = 0.75;

    /** Tmax wherever Tmin is no longer. */
    public static final int USUAL_LONGEST_YEARS = 10;

    /** The guidelines' three ways to set Tmax for a stock that is slow to rebuild. */
    public enum LongestTime {
        GENERATION,
        TWICE,
        REDUCED_FISHING
    }

    /** Whose BMSY the stock must reach. */
    public enum Target {
        FIRST_YEAR,
        EACH_YEAR
    }

    /** The BMSY that counts in a year, given the one that counted the year before and the year's own. */
    public double targetKt(Study study, int year, double beforeKt, double ownKt) {
        return bmsy == Target.FIRST_YEAR && year > firstYear(study) ? beforeKt : ownKt;
    }

    public int firstYear(Study study) {
        return fromYear != null ? fromYear : study.firstYear();
    }

    /** Tmax in years, from Tmin, the generation time and the time at reduced fishing. Times that are not known are NaN. */
    public double longestYears(double leastYears, double generationYears, double reducedYears) {
        if (!(leastYears > USUAL_LONGEST_YEARS)) {
            return Double.isNaN(leastYears) ? Double.NaN : USUAL_LONGEST_YEARS;
        }
        return switch (tMax) {
            case GENERATION -> leastYears + generationYears;
            case TWICE -> 2 * leastYears;
            case REDUCED_FISHING -> reducedYears;
        };
    }

    /** In a reader's words. */
    public String describe(Study study) {
        return "the rebuilding plan begins in " + firstYear(study)
                + ". The stock is rebuilt once true spawning biomass is at or above "
                + (bmsy == Target.FIRST_YEAR ? "the BMSY of " + firstYear(study) : "each year's BMSY")
                + (yearsRunning == 1 ? "" : " for " + yearsRunning + " years running");
    }

    /** Throws {@link InvalidSetting}. A year after the run is only warned of, since --years may have shortened it. */
    void check(Study study) {
        InvalidSetting.require(
                firstYear(study) >= study.firstYear(),
                "metrics.rebuilding.from_year",
                fromYear + " is not a simulated year",
                "Give a calendar year from " + study.firstYear() + " on");
        int earliest = firstYear(study) + yearsRunning - 1;
        InvalidSetting.require(
                targetYear == null || targetYear >= earliest,
                "metrics.rebuilding.target_year",
                "the stock cannot count as rebuilt before " + earliest,
                "Give a calendar year from then on");
    }

    List<Slip> slips(Study study, int plannedLastYear) {
        List<Slip> slips = new ArrayList<>();
        int needed = Math.max(firstYear(study) + USUAL_LONGEST_YEARS, Objects.requireNonNullElse(targetYear, 0));
        if (needed > plannedLastYear) {
            slips.add(Slip.probable(
                    "metrics.rebuilding",
                    "the run ends in " + study.lastYear() + ", so it cannot give the chance of rebuilding by " + needed,
                    "Run at least " + (needed - study.firstYear() + 1) + " years"));
        }
        Yardstick yardstick = Yardstick.of(study.settings());
        study.settings().scenarios().stream()
                .filter(scenario -> bmsy == Target.EACH_YEAR && movesBmsy(scenario.mortalityChange(), yardstick))
                .findFirst()
                .ifPresent(scenario -> slips.add(Slip.probable(
                        "metrics.rebuilding",
                        "in scenario '" + scenario.name()
                                + "' BMSY falls whenever M rises, so a collapsing stock may count as rebuilt",
                        "For a fixed target, give 'bmsy: first_year'")));
        return slips;
    }

    private static boolean movesBmsy(@Nullable MortalityChange change, Yardstick yardstick) {
        return change != null
                && (yardstick == Yardstick.PREVAILING
                        || (yardstick == Yardstick.HISTORY
                                && (!change.factors().isEmpty()
                                        || change.noise().sigma() > 0)));
    }
}
