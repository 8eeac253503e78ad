/**
 * Reads a GMACS 2.20 assessment as a stock, which carries the model where it can be refitted.
 *
 * <p>The estimates come from Gmacsall.out, or without one from our own fit. Every printed year is replayed from what was
 * read, and our objective must be the printed one, so that an option unknown here is refused and never misread.
 */
package org.crabmse.study.gmacs;
