package org.crabmse.population;

import java.util.Arrays;
import java.util.Comparator;

/** When each event falls, as a fraction of the year. Events that coincide happen in the order given here. */
public record Timing(double fishery, double mating, double molt) {
    /** What happens to a crab within a year, natural death and recruitment aside. */
    public enum Event {
        FISHERY,
        MATING,
        MOLT
    }

    public Timing {
        if (!(Math.min(fishery, Math.min(mating, molt)) >= 0 && Math.max(fishery, Math.max(mating, molt)) <= 1)) {
            throw new IllegalArgumentException("the fishery, mating and the molt must fall between 0 and 1");
        }
    }

    public double of(Event event) {
        return switch (event) {
            case FISHERY -> fishery;
            case MATING -> mating;
            case MOLT -> molt;
        };
    }

    public Event[] inOrder() {
        Event[] events = Event.values();
        Arrays.sort(events, Comparator.comparingDouble(this::of));
        return events;
    }
}
