/** What a deployment takes on: which studies, and how much of each at a time. */
package org.crabmse.metrics.admission;
