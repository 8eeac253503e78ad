package org.crabmse.hcr.rules;

import java.util.Map;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.HarvestRule;
import org.crabmse.hcr.Ruling;
import org.crabmse.hcr.formula.CompiledFormula;
import org.crabmse.study.input.Setting;

/** A rule written in the study file, as arithmetic on the estimates. */
@Example("tac_kt: '0.2 * ramp(male_ratio, 0.25, 1) * mmb_kt'")
public record Formula(
        @Setting("[The formula](reference/formulas.md) for the TAC, in kt")
        String tacKt,

        @Setting(
                value =
                        "Named numbers and formulas that `tac_kt` can use. Their values are recorded with each decision",
                otherwise = "{}")
        Map<String, String> let)
        implements HarvestRule {
    @Override
    public HarvestRule prepared() {
        return new CompiledFormula(tacKt, let);
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        return prepared().decide(stock, lastSeason);
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason, int year) {
        return prepared().decide(stock, lastSeason, year);
    }
}
