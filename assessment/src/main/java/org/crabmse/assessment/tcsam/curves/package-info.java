/** Curves over size, such as selectivity and retention, from their parameters and back to the gradient. */
package org.crabmse.assessment.tcsam.curves;
