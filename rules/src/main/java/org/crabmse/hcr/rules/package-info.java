/** The built-in harvest control rules, one class each. */
package org.crabmse.hcr.rules;
