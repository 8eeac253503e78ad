/** Parses and evaluates a rule that is written as a formula. */
package org.crabmse.hcr.formula;
