package org.crabmse.study;

import java.util.List;
import java.util.Set;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** What a study file says: scenarios x rules x replicates, and how they are scored. */
public record StudyFile(
        @Setting(value = "The version of the study file's format", otherwise = "1", min = 1)
        int format,

        @Setting("The study's name, as the results show it") String name,

        @Setting(
                "The name of a bundled stock, or the path of a stock file, a TCSAM02 folder or a GMACS folder. A path starts from this file's folder")
        String stock,

        @Setting(
                value = "How many replicates, or simulated futures, are run for each scenario and rule",
                min = 1,
                max = 1_000_000)
        int replicates,

        @Setting(
                value =
                        "How many years are fished, starting with the stock's assessment year. The most is 300 if the assessment is refitted",
                min = 1,
                max = 1000)
        int years,

        @Setting(value = "The seed of all random numbers. The same seed gives the same results", otherwise = "1")
        long seed,

        @Setting(
                value = "How managers learn the state of the stock. See [the estimators](tasks/estimators.md)",
                otherwise = "assessment")
        Estimator estimator,

        @Setting(
                value = "How many years at the start of each replicate are left out of the metrics",
                otherwise = "0",
                min = 0)
        int burnInYears,

        @Setting(
                value =
                        "What happens if the assessment fails, or a rule gives a TAC that is missing, negative, not finite or over a million kt. `last_tac` repeats last year's TAC, `close` closes the fishery for the year, and `stop` ends that replicate as failed",
                otherwise = "last_tac")
        Fallback fallback,

        @Setting(
                value = "The versions of the true stock and fishery in which every rule is tried",
                otherwise = "[{name: base}]")
        List<Scenario> scenarios,

        @Setting(
                value =
                        "How managers calculate the quantities that rules use, such as the long-term averages and the OFL",
                otherwise = "{}")
        Management management,

        @Setting("The harvest control rules to compare") List<RuleSpec> rules,

        @Setting(value = "How the performance metrics are defined, and which of them are shown", otherwise = "{}")
        Scoring metrics,

        @Setting(
                "Makes many scenarios from each one, by varying its keys. See [an example](tasks/scenarios.md#make-many-scenarios-with-a-grid)")
        @Nullable
        List<Grid> grids,

        @Setting("Gives each replicate its own true parameters, drawn from the assessment's posterior distribution")
        @Nullable
        Uncertainty parameterUncertainty,

        @Setting(
                "Which recruitment and natural mortality define the true BMSY and FMSY: the whole `history` so far (the default), conditions at the `start`, or the `prevailing` conditions. See [the true reference points](reference/yardstick.md)")
        @Nullable
        Yardstick yardstick,

        @Setting(
                value =
                        "With `yardstick: prevailing`, how many recent years of recruitment are averaged. The default is 10",
                min = 1,
                max = 100)
        @Nullable
        Integer prevailingYears,

        @Setting(
                value =
                        "The share of yearly refits that are repeated with a much stricter test of convergence, to report how far the advice would change. See [checking refits](performance.md#checking-refits)",
                min = 0,
                max = 1)
        @Nullable
        Double checkRefits,

        @Setting(
                value =
                        "Starts the study in this earlier year, from an assessment of only the data that existed then. See [hindcasts](tasks/hindcast.md)",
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
