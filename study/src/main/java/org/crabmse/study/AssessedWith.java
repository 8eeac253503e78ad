package org.crabmse.study;

/** Whose stock managers assess in a scenario that has its own. */
public enum AssessedWith {
    STUDY,
    SCENARIO
}
