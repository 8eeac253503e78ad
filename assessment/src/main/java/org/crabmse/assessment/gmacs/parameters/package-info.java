/** A GMACS model's parameters: where each is, how the yearly lists grow, and what value each has in a year. */
package org.crabmse.assessment.gmacs.parameters;
