/** What a study assumes, in sentences for a reader who has not seen its file. */
package org.crabmse.metrics.assumptions;
