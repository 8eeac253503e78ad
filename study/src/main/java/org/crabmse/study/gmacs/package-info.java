/**
 * Reads a fitted GMACS 2.20 assessment as a stock. GMACS's own names and its seasons stay inside this package.
 *
 * <p>The estimates come from Gmacsall.out, and the few settings that it does not print from the model's input files.
 * Every year is then replayed from what was read, and must give the numbers that GMACS printed, so that an option
 * unknown here is refused and never misread.
 */
package org.crabmse.study.gmacs;
