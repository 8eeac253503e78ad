/**
 * The assessment's objective and its gradient, written for speed.
 *
 * <p>A forward sweep projects the stock and stores each year. A backward sweep then compares each year with its data and
 * carries the adjoint to the year before. Years count from 0, the stock's first. Shell states are merged, as no
 * likelihood tells them apart.
 *
 * <p>Each process has its forward step and its adjoint side by side. {@code xBar} is the derivative of the objective
 * with respect to x, and {@code xLogBar} with respect to ln x. Loops over bins are few and fused: they are too short
 * for the JIT's vector code to pay. Sums have a fixed order and only pure Java functions are used, so results are the
 * same on every JVM.
 */
package org.crabmse.estimation.model;
