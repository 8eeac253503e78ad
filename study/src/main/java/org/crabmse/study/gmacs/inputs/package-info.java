/** The inputs of a GMACS run as checked values, in which years are calendar years and all else counts from 0. */
package org.crabmse.study.gmacs.inputs;
