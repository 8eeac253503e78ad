/** The optimiser's kernels: its symmetric matrix, and rows as long as its list of parameters. */
package org.crabmse.assessment.kernel.matrix;
