/** The data that a simulated year adds: which series go on, what each would show without error, and the noise. */
package org.crabmse.operatingmodel.sampling;
