package org.crabmse.hcr.rules;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The catch at FMSY, scaled by the males, and more warily while the error band of female biomass holds its threshold.
 * The 2017 rule of Shipley (2020), Table 2 and Figure 4. The band is lognormal, where the state's is a bootstrap.
 * The table gives no upper limit; that of the 2011 regulation, 5 AAC 35.508(c)(3), is assumed to have stayed.
 */
@Example("level: 0.95")
public record ErrorBand(
        @Setting(
                value = "The threshold for mature female biomass, as a share of its long-term average",
                otherwise = "0.4",
                min = 0)
        double femaleThreshold,

        @Setting(
                value = "The confidence level of the error band around female biomass",
                otherwise = "0.95",
                min = 0,
                max = 0.999999)
        double level,

        @Setting(
                value =
                        "The CV of female biomass, which sets the band's width. The default is the CV of the latest survey",
                min = 0,
                max = 10)
        @Nullable
        Double femaleCv,

        @Setting(value = Slope.THRESHOLD + " of MMB", otherwise = "0.25", min = 0)
        double maleThreshold,

        @Setting(
                value =
                        "While the whole band is above the threshold, the TAC is this times the male ratio times the catch at FMSY",
                otherwise = "0.9",
                min = 0)
        double share,

        @Setting(
                value =
                        "An upper limit on MMB over its long-term average. With 1, the TAC is at most `share` times the catch at FMSY",
                otherwise = "1",
                min = 0)
        double highestMaleRatio,

        @Setting(
                value =
                        "Multiplies the TAC in the year after the whole band was below the threshold. The cap applies afterwards",
                otherwise = "0.5",
                min = 0,
                max = 1)
        double reopeningShare,

        @Setting(value = Slope.SELECTED_CAP, otherwise = "0.5", min = 0)
        double selectedCapShare)
        implements ReadsQuantities {
    private static final String BELOW = "band below";
    private static final String NOT_BELOW = "band not below";

    @Override
    public List<String> reads() {
        return femaleCv == null
                ? List.of("female_ratio", "female_cv", "msy_catch_kt")
                : List.of("female_ratio", "msy_catch_kt");
    }

    @Override
    public String cure(String quantity) {
        return quantity.equals("female_cv")
                ? "Give the rule a female_cv"
                : "Use the type msy_catch, with female_threshold: 0";
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        double cv = femaleCv != null ? femaleCv : stock.requireDetail().femaleCv();
        double width = FastMath.exp(Math.sqrt(2) * Erf.erfInv(level) * Math.sqrt(FastMath.log1p(cv * cv)));
        if (stock.femaleRatio() * width < femaleThreshold) {
            return Ruling.closed("the top of the female error band", stock.femaleRatio() * width, femaleThreshold)
                    .remembering(BELOW);
        }
        boolean within = stock.femaleRatio() / width < femaleThreshold;
        double threshold = within ? 1 : maleThreshold;
        if (stock.maleRatio() < threshold) {
            return Ruling.closed(Slope.MALES, stock.maleRatio(), threshold).remembering(NOT_BELOW);
        }
        // With no memory yet, a closure is taken to have been the females'.
        boolean reopening = lastSeason.memory() == null
                ? lastSeason.closed()
                : lastSeason.memory().equals(BELOW);
        double scale = Math.min(share * highestMaleRatio, within ? stock.maleRatio() - 1 : share * stock.maleRatio());
        double rate = scale * (reopening ? reopeningShare : 1);
        return Ruling.harvest(
                        (within ? "threshold within the band" : "band above the threshold")
                                + (reopening ? ", reopening" : ""),
                        rate,
                        "catch at FMSY",
                        stock.msyCatchKt())
                .because(Slope.MALE_RATIO, stock.maleRatio())
                .because("bottom of the female error band over the average", stock.femaleRatio() / width)
                .cappedAt(
                        selectedCapShare, Slope.SELECTED, stock.requireDetail().selectedLegalKt())
                .remembering(NOT_BELOW);
    }
}
