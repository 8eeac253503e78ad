/**
 * Size-structured crab dynamics and reference points, with no input, output or framework.
 *
 * <p>Numbers are millions of crab and weights kilograms, so biomass is thousands of tonnes (kt). Records share their
 * arrays instead of copying them: treat every array as read-only.
 */
package org.crabmse.population;
