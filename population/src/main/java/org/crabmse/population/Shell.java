package org.crabmse.population;

/** New shell crab molted, or recruited, within the last year. */
public enum Shell {
    NEW,
    OLD
}
