package org.crabmse.study.gmacs;

import java.util.Locale;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A stock file that names a GMACS folder, and says what the folder cannot. */
public record GmacsLink(
        @Setting("The path of the GMACS folder, starting from this file's folder")
        String gmacs,

        @Setting("The stock's name, as the results show it. The default is the name in the assessment") @Nullable
        String name,

        @Setting("The unit of biomass in the GMACS files. By default it is detected") @Nullable
        Biomass biomassUnit,

        @Setting("The unit of numbers in the GMACS files. By default it is detected") @Nullable
        Count numbersUnit,

        @Setting(
                "[The version of GMACS to follow](reference/gmacs-fit.md#versions), such as `2.20.17`. The default is the version in the output")
        @Nullable
        String gmacsVersion) {
    private static final double KG_PER_LB = 0.45359237;
    private static final String TONNES = "(t|mt|(metric)?tonn?e?s?)";
    private static final String POUNDS = "(lbs?|pounds?)";
    private static final String THOUSAND = "(1000s?|k|kilo|thousands?)";

    /** A link that leaves the version to the files. */
    public GmacsLink(String gmacs, @Nullable String name, @Nullable Biomass biomassUnit, @Nullable Count numbersUnit) {
        this(gmacs, name, biomassUnit, numbersUnit, null);
    }

    /** Null keeps the link's own. */
    public GmacsLink withVersion(@Nullable String version) {
        return version == null ? this : new GmacsLink(gmacs, name, biomassUnit, numbersUnit, version);
    }

    /** Units of biomass. */
    public enum Biomass {
        KG(1, "kgs?|kilograms?"),
        T(1e3, TONNES),
        KT(1e6, THOUSAND + TONNES),
        LB(KG_PER_LB, POUNDS),
        THOUSAND_LB(1e3 * KG_PER_LB, THOUSAND + POUNDS),
        MILLION_LB(1e6 * KG_PER_LB, "(m|millions?)" + POUNDS);

        private final double kg;
        private final String spellings;

        Biomass(double kg, String spellings) {
            this.kg = kg;
            this.spellings = spellings;
        }

        double kg() {
            return kg;
        }

        boolean pounds() {
            return spellings.endsWith(POUNDS);
        }

        boolean spelt(String label) {
            return letters(label).matches(spellings);
        }
    }

    /** Units of numbers. */
    public enum Count {
        ONES(1, "1s?|ones?|crabs?|individuals?"),
        THOUSANDS(1e3, THOUSAND),
        MILLIONS(1e6, "millions?|1000000s?");

        private final double crab;
        private final String spellings;

        Count(double crab, String spellings) {
            this.crab = crab;
            this.spellings = spellings;
        }

        double crab() {
            return crab;
        }

        boolean spelt(String label) {
            return letters(label).matches(spellings);
        }
    }

    private static String letters(String label) {
        return label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]|of", "");
    }
}
