package org.crabmse.hcr;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.crabmse.advice.StockFeature;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.StockDetail;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;

/** The names by which a formula reaches the estimates. It can reach nothing else. */
public final class Quantities {
    /** One named figure. */
    public record Quantity(String meaning, ToDoubleBiFunction<Estimates, LastSeason> value) {}

    public static final Map<String, Quantity> ALL = all();

    /** What a survey cannot give. */
    private static final Set<String> MODELLED = Set.of(
            "status",
            "msy_catch_kt",
            "ofl_kt",
            "abc_kt",
            "abc_legal_kt",
            "b35_kt",
            "f35",
            "ofl_rate",
            "projected_mmb_kt",
            "projected_spawning_kt",
            "last_spawning_kt",
            "msst_kt",
            "tmb_msy_kt",
            "msy_mature_rate",
            "selected_legal_kt",
            "mature_lost_per_retained",
            "ofl_retained_kt",
            "abc_retained_kt");

    private Quantities() {}

    /** What a stock must have for the quantity to mean what its name says. */
    public static List<StockFeature> needs(String name) {
        List<StockFeature> needs = new ArrayList<>(ofStock(name));
        if (needs.contains(StockFeature.FEMALES)) {
            needs.add(StockFeature.SURVEYED_FEMALES);
        }
        if (MODELLED.contains(name)) {
            needs.add(StockFeature.MODEL);
        }
        return needs;
    }

    private static List<StockFeature> ofStock(String name) {
        return switch (name) {
            case "mfb_kt", "mfa_millions", "tmb_july_kt", "tmb_msy_kt" -> List.of(StockFeature.FEMALES);
            case "female_ratio", "mfb_average_kt" -> List.of(StockFeature.FEMALES, StockFeature.FEMALE_AVERAGE);
            case "female_cv" -> List.of(StockFeature.FEMALES, StockFeature.FEMALE_SURVEY);
            case "mmb_old_shell_kt", "legal_old_shell_kt", "mma_old_shell_july_millions", "legal_old_shell_millions" ->
                List.of(StockFeature.OLD_SHELL);
            case "projected_mmb_kt" -> List.of(StockFeature.MMB_MEASURE, StockFeature.OWN_MEASURE);
            case "female_esb_kt" ->
                List.of(StockFeature.FEMALES, StockFeature.FEMALE_ESB_MEASURE, StockFeature.OWN_MEASURE);
            case "total_esb_kt" ->
                List.of(StockFeature.FEMALES, StockFeature.TOTAL_ESB_MEASURE, StockFeature.OWN_MEASURE);
            default -> List.of();
        };
    }

    private static Map<String, Quantity> all() {
        Map<String, Quantity> all = new LinkedHashMap<>();
        all.put("male_ratio", new Quantity("MMB divided by its long-term average", (stock, last) -> stock.maleRatio()));
        all.put(
                "female_ratio",
                new Quantity(
                        "Mature female biomass divided by its long-term average",
                        (stock, last) -> stock.femaleRatio()));
        all.put(
                "status",
                new Quantity(
                        "B/BMSY, where B is the spawning biomass at the coming mating if the OFL is taken",
                        (stock, last) -> stock.projectedMmbKt() / stock.b35Kt()));
        all.put(
                "last_tac_kt",
                new Quantity(
                        "Last season's TAC. In the first year it is `management.last_tac_kt`, or else the last retained catch, or 0 if that is not known",
                        (stock, last) -> Objects.requireNonNullElse(last.tacKt(), 0.0)));
        all.put(
                "was_closed",
                new Quantity(
                        "1 if the fishery was closed last season, and otherwise 0",
                        (stock, last) -> last.closed() ? 1 : 0));
        addNumbers(all, Estimates.class, stock -> stock);
        addNumbers(all, StockDetail.class, Estimates::requireDetail);
        all.put(
                "projected_spawning_kt",
                new Quantity(
                        "Spawning biomass at the coming mating if the OFL is taken, measured in the same way as BMSY",
                        (stock, last) -> stock.projectedMmbKt()));
        ToDoubleBiFunction<Estimates, LastSeason> spawning =
                (stock, last) -> stock.requireDetail().spawningKt();
        all.put("female_esb_kt", new Quantity("Effective spawning biomass of females at mating", spawning));
        all.put("total_esb_kt", new Quantity("Effective spawning biomass of both sexes at mating", spawning));
        return Collections.unmodifiableMap(all);
    }

    private static void addNumbers(
            Map<String, Quantity> all, Class<? extends Record> type, Function<Estimates, Record> part) {
        for (RecordComponent component : type.getRecordComponents()) {
            if (component.getType() == double.class || component.getType() == Double.class) {
                all.put(
                        Names.key(component.getName()),
                        new Quantity(
                                component.getAnnotation(Setting.class).value(),
                                (stock, last) -> read(component, part.apply(stock))));
            }
        }
    }

    private static double read(RecordComponent component, Record from) {
        try {
            return StockDetail.recorded((Double) component.getAccessor().invoke(from));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
