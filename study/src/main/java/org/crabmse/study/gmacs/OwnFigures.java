package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.gmacs.files.Row;

/** The reference points that GMACS printed. They are kept only to be compared with ours. */
final class OwnFigures {
    /** The first is GMACS's spelling. */
    private static final String[] BLOCKS = {"Derived quatities", "Derived quantities"};

    private final OutputFile output;
    private final String block;

    /** The rows under the header, each as its label and its value. */
    private final List<String> labels = new ArrayList<>();

    private final List<Row> values = new ArrayList<>();

    private OwnFigures(OutputFile output) {
        this.output = output;
        block = output.has(BLOCKS[0]) ? BLOCKS[0] : BLOCKS[1];
        for (Row row : output.has(block) ? output.rows(block) : List.<Row>of()) {
            String[] halves = String.join(" ", row.words()).split(" ?: ?", 2);
            if (halves.length == 2) {
                labels.add(halves[0]);
                values.add(new Row(row.where(), List.of(halves[1].split(" ", -1))));
            }
        }
    }

    /** Adds those that there are, in our units. */
    static void addTo(Keys source, OutputFile output, Units units, Fishery directed) {
        OwnFigures figures = new OwnFigures(output);
        int shift = figures.shift();
        if (shift < 0) {
            return;
        }
        double rate = 0;
        for (Fishery.Part part : directed.parts()) {
            rate += figures.value("Fmsy (" + (part.fleet() + 1) + ")", shift);
        }
        source.with("bmsy_kt", units.kt(figures.value("BMSY", shift)))
                .with("fmsy", rate * directed.scale())
                .with("status", figures.value("Bcurr/BMSY", shift))
                .with("ofl_kt", units.kt(figures.value("OFL(tot)", shift)));
    }

    /**
     * How many rows below its label each value stands, judged by mean recruitment, which is printed elsewhere too; -1 if
     * the table is of no use. Depending on its switches, GMACS leaves it empty, fills it with zeros or puts other figures first.
     */
    private int shift() {
        int first = labels.indexOf("Male Spr_rbar");
        if (first < 0 || !output.has("spr_rbar")) {
            return -1;
        }
        double elsewhere = output.vector("spr_rbar").number(0, "spr_rbar");
        int last = Math.max(first, labels.indexOf("Fofl (1)") - 1);
        for (int shift = 0; last + shift < values.size(); shift++) {
            if (Math.abs(values.get(first + shift).number(0, "Male Spr_rbar") - elsewhere) <= 1e-3 * elsewhere) {
                return value("BMSY", shift) > 0 ? shift : -1;
            }
        }
        return -1;
    }

    private double value(String name, int shift) {
        int row = labels.indexOf(name);
        if (row < 0 || row + shift >= values.size()) {
            throw output.unknownLayout("the derived quantity " + name);
        }
        return values.get(row + shift).number(0, name, 0, Double.POSITIVE_INFINITY);
    }
}
