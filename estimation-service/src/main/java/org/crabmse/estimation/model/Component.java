package org.crabmse.estimation.model;

/** One term of the objective, with its weight applied. */
public record Component(String group, String name, double value) {}
