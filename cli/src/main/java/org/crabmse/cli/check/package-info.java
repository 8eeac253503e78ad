/** The command that sets a newer assessment beside a run's futures. */
package org.crabmse.cli.check;
