package org.crabmse.assessment.gmacs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.study.gmacs.files.GmacsRun;
import org.crabmse.study.gmacs.files.ParameterFile;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.testing.Fixtures;

/** The real GMACS runs beside the repository, and GMACS's own results for five of them. Their units are taken as 1. */
final class PublishedRuns {
    private static final Map<String, GmacsAssessment> READ = new HashMap<>();

    private PublishedRuns() {}

    /** At the estimates in its output. */
    static synchronized GmacsAssessment of(String name) {
        Path folder = Fixtures.shared("data/gmacs/" + name);
        return READ.computeIfAbsent(name, any -> {
            GmacsInputs inputs = GmacsRun.open(folder).inputs(null);
            return new GmacsAssessment(
                    GmacsAssessment.Model.of(inputs), ParameterFile.read(folder.resolve("Gmacsall.out"), inputs), 1, 1);
        });
    }

    /** The point is {@code fitted} or {@code perturbed}. */
    static EvaluatedModel at(String name, String point) {
        GmacsInputs inputs = of(name).inputs();
        return EvaluatedModel.of(inputs, ParameterFile.read(expected(name, point + ".par"), inputs));
    }

    /** Without its header. */
    static List<String[]> table(String name, String file) throws IOException {
        return Files.readAllLines(expected(name, file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static Path expected(String name, String file) {
        return Fixtures.shared("expected/gmacs/" + name + "/" + file);
    }
}
