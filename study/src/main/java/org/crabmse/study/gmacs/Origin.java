package org.crabmse.study.gmacs;

import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.input.InvalidSetting;

/** Where an assessment's estimates come from. */
sealed interface Origin {
    String version();

    /** The last part of the version. */
    int revision();

    String weightLabel();

    String numbersLabel();

    /** An error at this source. */
    RuntimeException fault(String cause, String cure);

    /** GMACS printed them. */
    record Printed(OutputFile output) implements Origin {
        @Override
        public String version() {
            return output.version();
        }

        @Override
        public int revision() {
            return output.revision();
        }

        @Override
        public String weightLabel() {
            return String.join(" ", output.general("Weight unit").words());
        }

        @Override
        public String numbersLabel() {
            return String.join(" ", output.general("Numbers unit").words());
        }

        @Override
        public RuntimeException fault(String cause, String cure) {
            return output.fault(cause, cure);
        }
    }

    /** Our model of these inputs gave them. */
    record Evaluated(GmacsInputs inputs) implements Origin {
        @Override
        public String version() {
            return "2.20." + revision();
        }

        @Override
        public int revision() {
            return inputs.revision();
        }

        @Override
        public String weightLabel() {
            return inputs.run().weightLabel();
        }

        @Override
        public String numbersLabel() {
            return inputs.run().numberLabel();
        }

        @Override
        public RuntimeException fault(String cause, String cure) {
            return new InvalidSetting("stock", cause, cure);
        }
    }
}
