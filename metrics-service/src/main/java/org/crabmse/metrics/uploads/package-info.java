/** The files that come with a study through the API: how they are kept, read, and handed on to a copy of the study. */
package org.crabmse.metrics.uploads;
