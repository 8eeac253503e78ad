package org.crabmse.study.gmacs.files;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ProjectionSettings;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.input.Years;

/** The .prj file's conventions for reference points, which are the same in every version. */
public final class ProjectionReader {
    private final InputFile file;
    private final YearSpan fished;

    private ProjectionReader(InputFile file, YearSpan fished) {
        this.file = file;
        this.fished = fished;
    }

    public static ProjectionSettings read(InputFile file, ModelDimensions model) {
        return new ProjectionReader(file, model.years()).read(model.fleets());
    }

    private ProjectionSettings read(List<String> fleets) {
        file.flag("the switch for computing MSY");
        List<Boolean> directed = InputFile.times(
                fleets.size(), fleet -> !file.flag("the switch that fixes the rate of " + fleets.get(fleet)));
        // GMACS reads -1 here as the second year.
        boolean fromSecond = file.ahead(0) == -1;
        file.pass(fromSecond ? 1 : 0);
        return new ProjectionSettings(
                directed,
                span("mean recruitment", fromSecond ? fished.first() + 1 : year("mean recruitment", fished.first())),
                spanOr("the sex ratio", fished.first()),
                spanOr("mean fishing rates", fished.first()),
                spanOr("mean natural mortality", fished.last()),
                spanOr("mean season lengths", fished.last()),
                year("growth", fished.last()),
                spanOr("mean selectivity", fished.last()),
                file.number("the target share of spawning biomass", 0.01, 0.99),
                tier(),
                file.number("alpha", 0, 0.99),
                file.number("beta", 0, 1),
                file.number("gamma", 0, 100),
                file.number("the ABC's share of the OFL", 0.01, 1),
                remainder());
    }

    private List<String> remainder() {
        // A value too few or too many above would show in these.
        file.whole("the switch for the yield curve", 0, 2);
        file.whole("the last year of the projection", fished.first(), Years.LATEST);
        List<String> words = new ArrayList<>();
        while (file.has(0)) {
            words.add(file.word("the end"));
        }
        return List.copyOf(words);
    }

    private int tier() {
        int tier = file.whole("the tier", 0, 99);
        if (tier != 3 && tier != 4) {
            throw file.refusal(
                    "Tier " + tier + " is not supported in a GMACS folder",
                    "Write 3 or 4 here; a study or an imported stock can then choose any tier");
        }
        return tier;
    }

    private YearSpan spanOr(String what, int firstIfZero) {
        return span(what, year(what, firstIfZero));
    }

    private YearSpan span(String what, int first) {
        int last = year(what, fished.last());
        if (last < first) {
            throw file.refusal("the years of " + what + " run backwards", "Put the earlier year first");
        }
        return new YearSpan(first, last);
    }

    private int year(String what, int ifZero) {
        if (file.ahead(0) == 0) {
            file.pass(1);
            return ifZero;
        }
        return file.whole("a year of " + what, fished.first(), fished.last());
    }
}
