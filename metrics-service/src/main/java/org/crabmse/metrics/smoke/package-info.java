/** The program that {@code helm test} runs against a deployment. */
package org.crabmse.metrics.smoke;
