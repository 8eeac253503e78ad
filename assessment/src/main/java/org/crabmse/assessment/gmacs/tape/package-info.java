/** Equations written as expressions over numbers and rows, recorded once, and replayed forward for values and backward for adjoints. */
package org.crabmse.assessment.gmacs.tape;
