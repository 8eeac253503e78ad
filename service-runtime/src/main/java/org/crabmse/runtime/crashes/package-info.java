/** Finds the study that keeps killing a service, so that it can be set aside. */
package org.crabmse.runtime.crashes;
