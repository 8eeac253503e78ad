package org.crabmse.hcr.rules;

import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.HarvestRule;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.Setting;

/** A fixed share of the exploitable legal males, with no threshold. Shipley (2020), rule 6. */
@Example("share: 0.3")
public record LegalShare(
        @Setting(value = "The TAC is this share of the biomass of exploitable legal males", min = 0, max = 1)
        double share)
        implements HarvestRule {
    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        return Ruling.harvest("fixed share", share, "exploitable legal males", stock.exploitableLegalKt());
    }
}
