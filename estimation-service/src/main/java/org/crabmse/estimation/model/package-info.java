/**
 * The assessment's objective and its gradient, written for speed.
 *
 * <p>Every table is laid out {@code [size bin][year]}. Crab never shrink, so the stock can be solved one bin at a time
 * over all years, and nearly every inner loop runs over years with no dependence between them: long enough for the JIT
 * to vectorise. Years count from 0, the stock's first. Shell states are merged, as no likelihood tells them apart.
 *
 * <p>Each process has its forward step and its adjoint side by side. {@code xBar} is the derivative of the objective
 * with respect to x, and {@code xLogBar} with respect to ln x. Sums have a fixed order, and only pure Java functions
 * are used, so results are the same on every JVM.
 */
package org.crabmse.estimation.model;
