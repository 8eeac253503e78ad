/** The rule service, which answers for the built-in rules over Kafka. */
package org.crabmse.hcrservice;
