/** Reads and writes the files of GMACS 2.20.14 to 2.20.34, whose codes and layouts stay inside this package. */
package org.crabmse.study.gmacs.files;
