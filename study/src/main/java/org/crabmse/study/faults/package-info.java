/** A scenario's settings for data that go wrong. */
package org.crabmse.study.faults;
