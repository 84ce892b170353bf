/**
 * Car sequencing: instances, their files, their models and an independent checker.
 *
 * <p>Everything here is immutable and may be shared between threads.
 */
@NullMarked
package org.antcp.carseq;

import org.jspecify.annotations.NullMarked;
