package org.crabmse.study.gmacs;

/** A GMACS model's dynamics, and how its indices see them. */
public interface GmacsEstimates extends GmacsDynamics {
    /** Up to the year after the last. */
    double catchability(int series, int year);

    /** Of the series that an index row's q number names, up to the year after the last. */
    double extraCv(int series, int year);
}
