package org.crabmse.events;

import java.util.List;
import java.util.stream.Stream;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** What one year did to the true stock. */
public record Outcome(
        @Setting("The trajectory") Trajectory trajectory,
        @Setting("The year fished") int year,

        @Setting("The TAC that applied, and where it came from")
        Quota quota,

        @Setting("What was caught") Harvest harvest,
        @Setting("The true stock") TrueState stock,
        @Setting("Copied from the decision") @Nullable Estimates estimates,
        @Setting("Copied from the decision") @Nullable Fit fit,

        @Setting("Further true quantities; absent in results format 1") @Nullable
        TrueDetail detail)
        implements TrajectoryMessage {
    public Outcome(
            Trajectory trajectory,
            int year,
            Quota quota,
            Harvest harvest,
            TrueState stock,
            @Nullable Estimates estimates,
            @Nullable Fit fit) {
        this(trajectory, year, quota, harvest, stock, estimates, fit, null);
    }

    /** At mating, in the measure that BMSY is in. */
    public double spawningKt() {
        return detail == null ? stock.mmbMatingKt() : detail.spawningKt();
    }

    /** The OFL that managers with no error would find. Overfishing may be scored by a higher one. */
    public double oflToEstimateKt() {
        return detail == null || detail.oflBeforeFloorKt() == null ? stock.oflKt() : detail.oflBeforeFloorKt();
    }

    /** Further true quantities. */
    public record TrueDetail(
            @Setting("Spawning biomass at mating, in the measure of BMSY")
            double spawningKt,

            @Setting("Mature males at mating") double mmaMillions,

            @Setting("Retained crab a pot lift, or an index that is 1 for the history's last stock")
            double cpue,

            @Setting("Retained crab over CPUE") double effort,

            @Setting("The natural mortality of mature males")
            double naturalMortality,

            @Setting("The environmental index behind the year's recruits, if there is one") @Nullable
            Double environment,

            @Setting("Mature males at mating, from the study's size for large males, if it has one") @Nullable
            Double largeMalesKt,

            @Setting("With a rebuilding plan: spawning biomass over BMSY, had no fleet fished since it began") @Nullable
            Double unfishedStatus,

            @Setting("The same at 75% of FOFL, if the plan's Tmax needs it") @Nullable
            Double reducedStatus,

            @Setting("The OFL by GMACS's equation, in a year whose true OFL is raised to the true bycatch") @Nullable
            Double oflBeforeFloorKt) {
        public TrueDetail(
                double spawningKt,
                double mmaMillions,
                double cpue,
                double effort,
                double naturalMortality,
                @Nullable Double environment) {
            this(spawningKt, mmaMillions, cpue, effort, naturalMortality, environment, null, null, null, null);
        }
    }

    /** Where a TAC came from. The last two mean that the study's fallback applied. */
    public enum Source {
        RULE,
        FIXED,
        FAILED_FIT,
        INVALID_TAC
    }

    /** What kept the retained catch from equalling the TAC. */
    public enum Limit {
        NONE,
        OFL,
        LOWEST_RATE,
        HIGHEST_RATE
    }

    /** The TAC that applied. */
    public record Quota(
            @Setting("The TAC") double tacKt,
            @Setting("Where it came from") Source source,
            @Setting("Copied from the decision") String branch,
            @Setting("Copied from the decision") @Nullable String cap,

            @Setting("The rule's TAC, if it was refused as impossibly large") @Nullable
            Double refusedKt,

            @Setting("Those of the decision's reasons that `metrics.record_let` names") @Nullable
            List<Decision.Reason> recorded) {
        public Quota(double tacKt, Source source, String branch, @Nullable String cap, @Nullable Double refusedKt) {
            this(tacKt, source, branch, cap, refusedKt, null);
        }

        public Quota(double tacKt, Source source, String branch, @Nullable String cap) {
            this(tacKt, source, branch, cap, null);
        }

        /** With the decision's reasons that have these names. */
        public Quota recording(List<String> names, Decision decision) {
            return names.isEmpty()
                    ? this
                    : new Quota(
                            tacKt,
                            source,
                            branch,
                            cap,
                            refusedKt,
                            decision.reasons().stream()
                                    .filter(reason -> names.contains(reason.text()) && Double.isFinite(reason.value()))
                                    .toList());
        }

        /** NaN if there is none of this name. */
        public double recordedValue(String name) {
            return Stream.ofNullable(recorded)
                    .flatMap(List::stream)
                    .filter(reason -> reason.text().equals(name))
                    .mapToDouble(Decision.Reason::value)
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }

    /** What was caught. */
    public record Harvest(
            @Setting("The directed fleet's fully selected capture rate")
            double directedRate,

            @Setting("What kept the retained catch from equalling the TAC")
            Limit limit,

            @Setting("Kept by the directed fleet") double retainedKt,

            @Setting("Put back by all fleets, dead or alive")
            double discardedKt,

            @Setting("All fishing deaths, of both sexes") double totalMortalityKt) {}

    /** True quantities. The reference points follow the study's yardstick. */
    public record TrueState(
            @Setting("MMB on 1 July of the year") double mmbJulyKt,
            @Setting("MMB at mating") double mmbMatingKt,
            @Setting("MMB on the following 1 July") double mmbNextJulyKt,
            @Setting("Mature female biomass at mating") double mfbMatingKt,

            @Setting("Exploitable legal males in this season, counted as the managers count them")
            double exploitableLegalKt,

            @Setting("The year's recruits, which enter on the following 1 July")
            double recruitsMillions,

            @Setting("BMSY or its proxy") double b35Kt,
            @Setting("FMSY or its proxy") double f35,
            @Setting("The year's OFL") double oflKt,
            @Setting("The following year's OFL") double oflNextKt) {}
}
