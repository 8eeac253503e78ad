package org.crabmse.hcr.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.hcr.Quantities;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;

/** A formula and its named parts, parsed once. */
public final class CompiledFormula implements ReadsQuantities {
    private static final Pattern NAME = Pattern.compile("[a-z_][a-z0-9_]*");
    private static final int MOST_PARTS = 100;

    /** No estimate, so a formula may have a part of this name, which then comes first. */
    private static final String YEAR = "year";

    private final Map<String, String> written = new LinkedHashMap<>();
    private final Set<String> underWay = new HashSet<>();

    /** Each name in use, after those that it needs. */
    private final Map<String, Integer> slots = new LinkedHashMap<>();

    private final List<Step> steps = new ArrayList<>();
    private final Term tacKt;

    private interface Step {
        double value(Estimates stock, LastSeason lastSeason, int year, double[] earlier);
    }

    /** Throws {@link InvalidSetting}, with the position, for anything that is wrong. */
    public CompiledFormula(String formula, Map<String, String> parts) {
        InvalidSetting.require(
                parts.size() <= MOST_PARTS, "let", "there are over " + MOST_PARTS + " names", "Use fewer");
        parts.forEach((given, text) -> {
            String name = given.toLowerCase(Locale.ROOT);
            InvalidSetting.require(
                    NAME.matcher(name).matches()
                            && !Quantities.ALL.containsKey(name)
                            && written.put(name, text) == null,
                    "let." + given,
                    "this name is taken, or is not a plain word",
                    "Use a new name of letters, digits and underscores");
        });
        tacKt = compile(formula, "tac_kt");
        written.keySet()
                .forEach(name -> InvalidSetting.require(
                        slots.containsKey(name),
                        "let." + name,
                        "the TAC's formula never uses this",
                        "Use it, or remove it"));
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        if (slots.containsKey(YEAR) && !written.containsKey(YEAR)) {
            throw new IllegalArgumentException("the formula reads the year, and none is given");
        }
        return decide(stock, lastSeason, 0);
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason, int year) {
        double[] values = new double[steps.size()];
        List<Decision.Reason> reasons = new ArrayList<>();
        slots.forEach((name, slot) -> {
            values[slot] = steps.get(slot).value(stock, lastSeason, year, values);
            if (Double.isFinite(values[slot])) {
                reasons.add(new Decision.Reason(name, values[slot]));
            }
        });
        double tac = tacKt.of(values);
        return new Ruling(tac, tac == 0 ? "closed by the formula" : "formula", null, reasons);
    }

    @Override
    public List<String> reads() {
        return slots.keySet().stream().filter(Quantities.ALL::containsKey).toList();
    }

    @Override
    public String cure(String quantity) {
        return quantity.equals("projected_mmb_kt")
                ? "Read projected_spawning_kt, which is in the stock's own measure"
                : "Write the formula without it; docs/reference/rules.md lists what each name needs";
    }

    private Term compile(String text, String path) {
        return new FormulaParser(text, path, this::slot).parse();
    }

    private int slot(String name, Function<String, InvalidSetting> fault) {
        Integer known = slots.get(name);
        if (known != null) {
            return known;
        }
        Quantities.Quantity quantity = Quantities.ALL.get(name);
        String text = written.get(name);
        if (quantity != null) {
            steps.add((stock, last, year, earlier) -> quantity.value().applyAsDouble(stock, last));
        } else if (text == null && name.equals(YEAR)) {
            steps.add((stock, last, year, earlier) -> year);
        } else if (text == null) {
            throw fault.apply("there is no quantity named '" + name + "'")
                    .or(Names.suggest(
                            name,
                            Stream.of(written.keySet(), Quantities.ALL.keySet(), Set.of(YEAR))
                                    .flatMap(Set::stream)
                                    .toList()));
        } else if (underWay.add(name)) {
            Term term = compile(text, "let." + name);
            steps.add((stock, last, year, earlier) -> term.of(earlier));
        } else {
            throw fault.apply("'" + name + "' depends on itself");
        }
        slots.put(name, slots.size());
        return slots.size() - 1;
    }
}
