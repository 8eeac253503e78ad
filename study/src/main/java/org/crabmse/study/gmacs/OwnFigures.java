package org.crabmse.study.gmacs;

import java.util.Optional;

/** The reference points that GMACS printed. They are kept only to be compared with ours. */
final class OwnFigures {
    /** The first is GMACS's spelling. */
    private static final String[] BLOCKS = {"Derived quatities", "Derived quantities"};

    private final OutputFile output;
    private final String block;

    private OwnFigures(OutputFile output) {
        this.output = output;
        block = output.has(BLOCKS[0]) ? BLOCKS[0] : BLOCKS[1];
    }

    /** Adds those that there are, in our units. */
    static void addTo(Keys source, Assessment run, Units units, Fishery directed) {
        OwnFigures figures = new OwnFigures(run.output());
        if (!figures.usable()) {
            return;
        }
        double rate = 0;
        for (Fishery.Part part : directed.parts()) {
            rate += figures.value("Fmsy (" + (run.model().fleets().indexOf(part.fleet()) + 1) + ")");
        }
        source.with("bmsy_kt", units.kt(figures.value("BMSY")))
                .with("fmsy", rate * directed.scale())
                .with("status", figures.value("Bcurr/BMSY"))
                .with("ofl_kt", units.kt(figures.value("OFL(tot)")));
    }

    /** Depending on its switches, GMACS leaves the table empty, fills it with zeros or puts other figures in its rows. */
    private boolean usable() {
        Optional<Row> recruits = output.has(block) && output.has("spr_rbar")
                ? output.labelled(block, "Male Spr_rbar")
                : Optional.empty();
        if (recruits.isEmpty()) {
            return false;
        }
        double elsewhere = output.vector("spr_rbar").number(0, "spr_rbar");
        return Math.abs(recruits.get().number(0, "Male Spr_rbar") - elsewhere) <= 1e-3 * elsewhere && value("BMSY") > 0;
    }

    private double value(String name) {
        return output.labelled(block, name)
                .orElseThrow(() -> output.unknownLayout("the derived quantity " + name))
                .number(0, name, 0, Double.POSITIVE_INFINITY);
    }
}
