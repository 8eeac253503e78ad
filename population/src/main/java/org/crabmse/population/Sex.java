package org.crabmse.population;

/** A one-sex stock has males only. */
public enum Sex {
    MALE,
    FEMALE
}
