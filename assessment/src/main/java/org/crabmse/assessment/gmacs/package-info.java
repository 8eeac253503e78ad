/** The model family of GMACS, the Generalized Model for Assessing Crustacean Stocks, from version 2.20.14 to 2.20.34. */
package org.crabmse.assessment.gmacs;
