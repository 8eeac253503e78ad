/** The command that writes a simulated year's assessment as a folder that GMACS reads. */
package org.crabmse.cli.export;
