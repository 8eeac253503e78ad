package org.crabmse.population;

/** Whether a crab has had its molt to maturity. */
public enum Maturity {
    IMMATURE,
    MATURE
}
