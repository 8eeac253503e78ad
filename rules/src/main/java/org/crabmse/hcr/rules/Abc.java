package org.crabmse.hcr.rules;

import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.Setting;

/** The TAC follows the federal acceptable biological catch (ABC). Shipley (2020), rule 3. */
@Example({"portion: retained", "portion: legal_males", "portion: whole"})
public record Abc(
        @Setting(
                value =
                        "Which part of the ABC becomes the TAC: what the directed fleet would retain, all deaths of legal males, or the whole. The last two treat dead discards and bycatch as landings, so fishing deaths can far exceed the ABC",
                otherwise = "retained")
        Portion portion,

        @Setting(value = "The TAC is that part of the ABC times this", otherwise = "1", min = 0)
        double share)
        implements ReadsQuantities {
    /** Which part of the ABC is used. */
    public enum Portion {
        RETAINED,
        LEGAL_MALES,
        WHOLE
    }

    @Override
    public List<String> reads() {
        return List.of("abc_kt");
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        Ruling ruling = switch (portion) {
            case RETAINED ->
                Ruling.harvest(
                        "retained ABC",
                        share,
                        "retained part of the ABC",
                        stock.requireDetail().abcRetainedKt());
            case LEGAL_MALES ->
                Ruling.harvest("legal male ABC", share, "legal male part of the ABC", stock.abcLegalKt());
            case WHOLE -> Ruling.harvest("whole ABC", share, "ABC", stock.abcKt());
        };
        return ruling.because("OFL, kt", stock.oflKt());
    }
}
