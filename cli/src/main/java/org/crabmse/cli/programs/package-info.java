/** Runs the user's own programs as rules, here in the command so that no service, file or request can start one. */
package org.crabmse.cli.programs;
