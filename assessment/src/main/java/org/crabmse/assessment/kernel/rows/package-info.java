/** Kernels for a tape, which holds its values in one array and their adjoints at the same places in another. */
package org.crabmse.assessment.kernel.rows;
