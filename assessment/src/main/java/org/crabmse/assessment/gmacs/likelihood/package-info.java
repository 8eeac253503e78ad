/** The terms of GMACS's objective: each kind of data with its prediction, the penalties and the priors. */
package org.crabmse.assessment.gmacs.likelihood;
