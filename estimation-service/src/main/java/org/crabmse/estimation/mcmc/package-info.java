/**
 * Markov chain Monte Carlo on an assessment's posterior. {@link org.crabmse.estimation.mcmc.Posterior} is the way in.
 *
 * <p>The sampler works on the parameters' own scales and bounces off their bounds. The usual logit transform would bend
 * the narrow ridges that penalties on sums of deviations make, and force tiny steps.
 */
package org.crabmse.estimation.mcmc;
