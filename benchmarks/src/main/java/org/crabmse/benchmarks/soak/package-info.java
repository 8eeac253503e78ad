/** Kills a deployment's processes at random, and checks that no study is lost or changed. */
package org.crabmse.benchmarks.soak;
