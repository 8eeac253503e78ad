package org.crabmse.hcr.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.StockDetail;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** The rate on mature males rises with the mature biomass of both sexes, all on 1 July. Szuwalski and Punt (2013), equations 4 to 6. */
@Example({"cap_share: 0.58", "msy_proxy: f35"})
public record TotalBiomassRamp(
        @Setting(
                value =
                        "The mature biomass of both sexes at which the harvest rate reaches its highest value. The default is that of a stock at BMSY",
                min = 1e-9)
        @Nullable
        Double targetKt,

        @Setting(value = "A fixed harvest rate that stands for FMSY", min = 0, max = 1) @Nullable
        Double msyRate,

        @Setting(
                "Without `msy_rate`, which estimate stands for FMSY. `catch_share` (the default) is the equilibrium catch at FMSY as a share of MMB. `f35` is the fishing rate itself, as in Szuwalski and Punt (2013)")
        @Nullable
        MsyProxy msyProxy,

        @Setting(
                value = "The highest harvest rate, as a share of the rate that stands for FMSY",
                otherwise = "0.75",
                min = 0,
                max = 10)
        double share,

        @Setting(
                value = "The fishery is closed when mature biomass is below this share of the target",
                otherwise = "0.25",
                min = 0,
                max = 1)
        double threshold,

        @Setting(
                value = "The share of the target at which the sloping line would reach a rate of 0",
                otherwise = "-0.35",
                min = -100,
                max = 0.99)
        double intercept,

        @Setting(value = Slope.NUMBER_CAP + "exploitable legal males on 1 July", min = 0) @Nullable
        Double capShare)
        implements ReadsQuantities {
    private static final String BOTH = "total mature biomass";

    /** Which estimate stands for FMSY. */
    public enum MsyProxy {
        CATCH_SHARE,
        F35
    }

    public TotalBiomassRamp {
        InvalidSetting.require(
                msyRate == null || msyProxy == null,
                "msy_proxy",
                "msy_rate already stands for FMSY",
                "Give one of the two");
    }

    @Override
    public List<String> reads() {
        List<String> reads = new ArrayList<>(List.of("tmb_july_kt"));
        if (targetKt == null) {
            reads.add("tmb_msy_kt");
        }
        if (msyRate == null) {
            reads.add(msyProxy == MsyProxy.F35 ? "f35" : "msy_mature_rate");
        }
        return reads;
    }

    @Override
    public String cure(String quantity) {
        return "Use the type ramp, which reads males alone";
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        StockDetail crab = stock.requireDetail();
        double target = Objects.requireNonNullElse(targetKt, crab.tmbMsyKt());
        if (crab.tmbJulyKt() < threshold * target) {
            return Ruling.closedBelow(BOTH, "kt", crab.tmbJulyKt(), threshold * target);
        }
        double height = Slope.at(crab.tmbJulyKt() / target, intercept);
        return Ruling.harvest(
                        Slope.branch(height),
                        share
                                * Objects.requireNonNullElse(
                                        msyRate, msyProxy == MsyProxy.F35 ? stock.f35() : crab.msyMatureRate())
                                * height,
                        Slope.MALES + " on 1 July",
                        stock.mmbJulyKt())
                .because(BOTH + ", kt", crab.tmbJulyKt())
                .because("its target, kt", target)
                .cappedAtCrab(capShare, "exploitable legal males", crab.exploitableLegalMillions(), crab);
    }
}
