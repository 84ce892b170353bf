/**
 * Text files as people really save them. Internal to Ant-CP.
 *
 * <p>A reader belongs to one thread.
 */
@NullMarked
package org.antcp.carseq.text;

import org.jspecify.annotations.NullMarked;
