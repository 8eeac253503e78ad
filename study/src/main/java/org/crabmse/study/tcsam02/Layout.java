package org.crabmse.study.tcsam02;

import java.util.List;

/** The version of the ParametersInfo file. It decides the layout of the fleets' files too, which have no version line. */
record Layout(Version version) {
    /** The list of the Dirichlet-multinomial's parameters. */
    static final String DIRICHLET = "pLnDirMul";

    private static final String OF_2019 = "2019.02.13";
    private static final String OF_2021 = "2020.11.29";
    private static final String OF_2023 = "2023.03.10";

    static Layout read(Tokens in) {
        return new Layout(Version.read(in, "parameters file", List.of("2018.10.29", OF_2019, OF_2021, OF_2023)));
    }

    /** Surveys have pA, and a vector over sizes may begin at any bin. */
    boolean from2019() {
        return version.from(OF_2019);
    }

    /** Rows of data have use flags, size data have tails and may be Dirichlet-multinomial, and vectors have phases. */
    boolean from2021() {
        return version.from(OF_2021);
    }

    /** There are lists for the initial numbers, and for deviations of natural mortality. */
    boolean from2023() {
        return version.from(OF_2023);
    }
}
