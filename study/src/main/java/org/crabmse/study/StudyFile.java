package org.crabmse.study;

import java.util.List;
import java.util.Set;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** What a study file says: scenarios x rules x replicates, and how they are scored. */
public record StudyFile(
        @Setting(value = "Version of the study format", otherwise = "1", min = 1)
        int format,

        @Setting("Name shown in results") String name,

        @Setting("A bundled name, or a stock YAML file, TCSAM02 folder or GMACS folder relative to this file")
        String stock,

        @Setting(value = "Trajectories for each scenario and rule", min = 1, max = 1_000_000)
        int replicates,

        @Setting(
                value = "Fished years, from the stock's assessment year. At most 300 with the assessment",
                min = 1,
                max = 1000)
        int years,

        @Setting(value = "Seed of every random draw", otherwise = "1")
        long seed,

        @Setting(value = "How managers learn the stock's state", otherwise = "assessment")
        Estimator estimator,

        @Setting(value = "First years that the metrics leave out", otherwise = "0", min = 0)
        int burnInYears,

        @Setting(
                value =
                        "What follows a failed fit, or a TAC that is missing, negative, not finite or over a million kt",
                otherwise = "last_tac")
        Fallback fallback,

        @Setting(value = "Versions of the truth", otherwise = "[{name: base}]")
        List<Scenario> scenarios,

        @Setting(value = "How managers turn the stock's state into the quantities that rules use", otherwise = "{}")
        Management management,

        @Setting("The harvest control rules to compare") List<RuleSpec> rules,

        @Setting(value = "How the metrics are defined", otherwise = "{}")
        Scoring metrics,

        @Setting("Factors and levels, which turn each scenario into many") @Nullable
        List<Grid> grids,

        @Setting("Draws each replicate's true parameters from the assessment's posterior") @Nullable
        Uncertainty parameterUncertainty,

        @Setting(
                "What the true BMSY and FMSY rest on: the `history` so far (the default), the `start`, or the `prevailing` conditions. See [the yardstick](reference/yardstick.md)")
        @Nullable
        Yardstick yardstick,

        @Setting(
                value = "For the `prevailing` yardstick: how many recent years of recruits are averaged; by default 10",
                min = 1,
                max = 100)
        @Nullable
        Integer prevailingYears,

        @Setting(
                value =
                        "The share of refits that are also fitted tightly, to report the worst gap in the advice. See [checking refits](performance.md#checking-refits)",
                min = 0,
                max = 1)
        @Nullable
        Double checkRefits,

        @Setting(
                value =
                        "Start from the assessment as it would have been in this earlier year: [a hindcast](tasks/check.md#a-hindcast)",
                min = 1,
                max = 8000)
        @Nullable
        Integer hindcastFrom,

        @Setting(
                "The name of the rule that is used today. The summary and the report compare the others with it; by default, with the first rule")
        @Nullable
        String ruleInForce) {
    public static final int FORMAT = 1;

    /** How managers learn the stock's state. */
    public enum Estimator {
        ASSESSMENT(Need.SAMPLED_DATA, Need.REFIT),
        PERFECT(Need.TRUE_STOCK),
        SHORTCUT(Need.STOCK_WITH_ERRORS),
        SURVEY(Need.SAMPLED_DATA, Need.SURVEY_NUMBERS),
        SURVEY_AND_ASSESSMENT(Need.SAMPLED_DATA, Need.SURVEY_NUMBERS, Need.REFIT);

        /** What the rest of the loop must do for an estimator. */
        public enum Need {
            /** Each year's simulated catches and surveys. */
            SAMPLED_DATA,
            /** Among those data, the survey's sample of every sex, maturity, shell state and size. */
            SURVEY_NUMBERS,
            /** A yearly fit: a stock that a model family serves, and the memory and time for it. */
            REFIT,
            /** Estimates that are worked out from the true stock. */
            TRUE_STOCK,
            /** The same, through the scenario's errors. */
            STOCK_WITH_ERRORS
        }

        @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
        private final Set<Need> needs;

        Estimator(Need... needs) {
            this.needs = Set.of(needs);
        }

        public boolean needs(Need need) {
            return needs.contains(need);
        }

        /** Managers who read the survey alone have no OFL, BMSY or FMSY. */
        public boolean hasReferencePoints() {
            return !needs(Need.SURVEY_NUMBERS) || needs(Need.REFIT);
        }
    }

    /** What is done in a year with no usable advice. */
    public enum Fallback {
        LAST_TAC,
        CLOSE,
        STOP
    }

    public StudyFile(
            int format,
            String name,
            String stock,
            int replicates,
            int years,
            long seed,
            Estimator estimator,
            int burnInYears,
            Fallback fallback,
            List<Scenario> scenarios,
            Management management,
            List<RuleSpec> rules,
            Scoring metrics,
            @Nullable List<Grid> grids,
            @Nullable Uncertainty parameterUncertainty,
            @Nullable Yardstick yardstick,
            @Nullable Integer prevailingYears,
            @Nullable Double checkRefits,
            @Nullable Integer hindcastFrom) {
        this(
                format,
                name,
                stock,
                replicates,
                years,
                seed,
                estimator,
                burnInYears,
                fallback,
                scenarios,
                management,
                rules,
                metrics,
                grids,
                parameterUncertainty,
                yardstick,
                prevailingYears,
                checkRefits,
                hindcastFrom,
                null);
    }

    public StudyFile(
            int format,
            String name,
            String stock,
            int replicates,
            int years,
            long seed,
            Estimator estimator,
            int burnInYears,
            Fallback fallback,
            List<Scenario> scenarios,
            Management management,
            List<RuleSpec> rules,
            Scoring metrics,
            @Nullable List<Grid> grids,
            @Nullable Uncertainty parameterUncertainty,
            @Nullable Yardstick yardstick,
            @Nullable Integer prevailingYears,
            @Nullable Double checkRefits) {
        this(
                format,
                name,
                stock,
                replicates,
                years,
                seed,
                estimator,
                burnInYears,
                fallback,
                scenarios,
                management,
                rules,
                metrics,
                grids,
                parameterUncertainty,
                yardstick,
                prevailingYears,
                checkRefits,
                null);
    }

    public StudyFile(
            int format,
            String name,
            String stock,
            int replicates,
            int years,
            long seed,
            Estimator estimator,
            int burnInYears,
            Fallback fallback,
            List<Scenario> scenarios,
            Management management,
            List<RuleSpec> rules,
            Scoring metrics) {
        this(
                format,
                name,
                stock,
                replicates,
                years,
                seed,
                estimator,
                burnInYears,
                fallback,
                scenarios,
                management,
                rules,
                metrics,
                null,
                null);
    }

    public StudyFile(
            int format,
            String name,
            String stock,
            int replicates,
            int years,
            long seed,
            Estimator estimator,
            int burnInYears,
            Fallback fallback,
            List<Scenario> scenarios,
            Management management,
            List<RuleSpec> rules,
            Scoring metrics,
            @Nullable List<Grid> grids,
            @Nullable Uncertainty parameterUncertainty) {
        this(
                format,
                name,
                stock,
                replicates,
                years,
                seed,
                estimator,
                burnInYears,
                fallback,
                scenarios,
                management,
                rules,
                metrics,
                grids,
                parameterUncertainty,
                null,
                null,
                null);
    }

    /** The scenarios replace the grids too. */
    public StudyFile with(String newStock, List<Scenario> newScenarios, List<RuleSpec> newRules) {
        return new StudyFile(
                format,
                name,
                newStock,
                replicates,
                years,
                seed,
                estimator,
                burnInYears,
                fallback,
                newScenarios,
                management,
                newRules,
                metrics,
                null,
                parameterUncertainty,
                yardstick,
                prevailingYears,
                checkRefits,
                hindcastFrom,
                ruleInForce);
    }

    public StudyFile withSeed(long newSeed) {
        return new StudyFile(
                format,
                name,
                stock,
                replicates,
                years,
                newSeed,
                estimator,
                burnInYears,
                fallback,
                scenarios,
                management,
                rules,
                metrics,
                grids,
                parameterUncertainty,
                yardstick,
                prevailingYears,
                checkRefits,
                hindcastFrom,
                ruleInForce);
    }
}
