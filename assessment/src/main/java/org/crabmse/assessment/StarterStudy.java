package org.crabmse.assessment;

import org.crabmse.study.LegalSize;
import org.crabmse.study.Management;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.input.Years;
import org.crabmse.study.output.YamlText;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;

/**
 * The study that {@code init} writes, and that the live page begins with.
 *
 * @param stockPath what the study's {@code stock} key says
 */
public record StarterStudy(Stock stock, String stockPath) {
    /** With the most realistic estimator that can serve the stock. */
    public String text() {
        String assessed = text("assessment", 10);
        try {
            EstimatorCheck.check(
                    new Study(new YamlFile("init", assessed).bind(StudyFile.class, StudyFile.FORMAT), stock));
            return assessed;
        } catch (InvalidSetting cannotBeAssessed) {
            return text("shortcut", 100);
        }
    }

    private String text(String estimator, int replicates) {
        LegalSize legal = LegalSize.of(Management.USUAL, new StockModel(stock));
        Years recruits = stock.recruitmentYears();
        return """
                # A starter study. Check it with `crab-mse validate FILE`, and run it with `crab-mse run FILE`.
                # docs/reference/study-file.md explains the keys, and docs/reference/rules.md every type of rule.
                format: 1
                %s
                # A GMACS or TCSAM02 folder or a stock file, relative to this file, or the name of a bundled stock.
                %s
                # How many random futures each rule is tried on. Use 100 or more before you choose a rule.
                replicates: %s
                # How many years to simulate, starting in %s. The first `burn_in_years` are not scored.
                years: 30
                burn_in_years: 5
                seed: 1

                # How managers learn the state of the stock: `assessment` refits the whole model every year, `survey` uses the
                # survey with no model, `shortcut` adds a random error to the truth, and `perfect` gives them the truth.
                estimator: %s

                # The legal size is %s. To choose it yourself:
                # management: {legal_size_mm: %s}

                # Each scenario is one assumption about the future. Every rule is tried in each, with the same random numbers.
                scenarios:
                  - name: base
                    recruitment: {type: resample, years: %s} # drawn from these past years
                  # - name: high-mortality
                  #   natural_mortality: [{per_year: 0.35}]

                # Each rule turns the year's estimates into a total allowable catch (TAC). These values are only examples.
                rules:
                  # The part of the acceptable biological catch that the fleet retains; the rest is dead discards and bycatch.
                  - {name: ABC, type: abc, parameters: {portion: retained}}
                  # A share of mature male biomass (MMB) that rises from the lowest rate to the highest as MMB goes from
                  # a quarter of its long-term average to that average. Below a quarter, the fishery is closed.
                  # Many mature males are too small to keep, so the TAC is at most half of the exploitable legal males.
                  - {name: ramp-10, type: ramp, parameters: {lowest_rate: 0.05, highest_rate: 0.1, cap_share: 0.5}}
                  - {name: ramp-20, type: ramp, parameters: {lowest_rate: 0.05, highest_rate: 0.2, cap_share: 0.5}}
                  # A fixed share of the exploitable legal males.
                  - {name: legal-25, type: legal_share, parameters: {share: 0.25}}

                # The summary compares the others with the first rule, unless you name the one that is used today:
                # rule_in_force: ramp-10
                """.formatted(
                        YamlText.entry("name", stock.name()),
                        YamlText.entry("stock", stockPath),
                        replicates,
                        stock.assessmentYear(),
                        estimator,
                        legal.describe(),
                        Decimals.plain(legal.mm()),
                        recruits);
    }
}
