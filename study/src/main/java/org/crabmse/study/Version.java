package org.crabmse.study;

/** The version of crab-mse. */
public final class Version {
    public static final String CURRENT = "0.1.0";

    private Version() {}
}
