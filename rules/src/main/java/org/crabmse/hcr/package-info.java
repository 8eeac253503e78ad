/** The built-in harvest control rules, which turn each assessment into a TAC. */
package org.crabmse.hcr;
