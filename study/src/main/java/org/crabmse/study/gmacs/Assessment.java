package org.crabmse.study.gmacs;

import org.crabmse.study.gmacs.files.InputFiles;
import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.gmacs.files.ProjectionReader;
import org.crabmse.study.gmacs.inputs.ModelDimensions;

/** All that is read from the four files of a run. */
record Assessment(
        OutputFile output,
        Dimensions model,
        Estimates estimates,
        Seasons seasons,
        Controls controls,
        Projection projection) {
    static Assessment read(OutputFile output, InputFiles files) {
        Dimensions model = Dimensions.of(output);
        Estimates estimates = new Estimates(output, model);
        ModelDimensions written = model.confirmedBy(files.data());
        return new Assessment(
                output,
                model,
                estimates,
                Seasons.of(written),
                Controls.read(files.control().fromStart(), output.revision(), model, estimates),
                Projection.of(ProjectionReader.read(files.projection().fromStart(), written), written));
    }
}
