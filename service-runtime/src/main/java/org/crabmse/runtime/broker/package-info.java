/** What a deployment asks of a Kafka cluster that others may run: its names, its topics and the size of its messages. */
package org.crabmse.runtime.broker;
