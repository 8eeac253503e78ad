/** Exceptional circumstances: whether what has happened since a run lies among its futures. */
package org.crabmse.metrics.circumstances;
