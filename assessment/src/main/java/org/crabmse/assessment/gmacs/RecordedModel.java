package org.crabmse.assessment.gmacs;

import org.crabmse.assessment.gmacs.dynamics.Processes;
import org.crabmse.assessment.gmacs.dynamics.StockHistory;
import org.crabmse.assessment.gmacs.dynamics.YearlyRecruits;
import org.crabmse.assessment.gmacs.likelihood.RecordedTerms;
import org.crabmse.assessment.gmacs.likelihood.YearlyTerms;
import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.gmacs.tape.Tape;
import org.crabmse.study.gmacs.inputs.GmacsInputs;

/** A model's equations for all its years and data, and the tape that holds them. */
final class RecordedModel {
    final Tape tape;
    final RecordedTerms terms;

    /** The parameters, and then each year's recruits. */
    final int inputCount;

    StockHistory stock;
    YearlyTerms yearly;

    /** With room for so many years in all. */
    RecordedModel(GmacsInputs inputs, GmacsParameters parameters, int years) {
        Processes processes = Processes.of(inputs, parameters);
        inputCount = processes.recruitment().yearly().position(0, years);
        tape = new Tape(inputCount);
        stock = StockHistory.of(processes, tape);
        terms = new RecordedTerms(stock, tape);
        yearly = new YearlyTerms(processes);
    }

    /** An independent copy, for a copy of the parameters. */
    RecordedModel(RecordedModel other, GmacsParameters parameters) {
        inputCount = other.inputCount;
        tape = other.tape.copy();
        stock = other.stock.continued(Processes.of(other.processes().inputs(), parameters), tape);
        terms = new RecordedTerms(other.terms, stock, tape);
        yearly = new YearlyTerms(processes());
    }

    Processes processes() {
        return stock.processes();
    }

    YearlyRecruits recruits() {
        return processes().recruitment().yearly();
    }

    /** Records what one more year adds. Its parameters must be there already. */
    void extend(GmacsInputs longer) {
        stock = stock.continued(Processes.of(longer, processes().parameters()), tape);
        terms.extend(stock);
        yearly = new YearlyTerms(processes());
    }
}
