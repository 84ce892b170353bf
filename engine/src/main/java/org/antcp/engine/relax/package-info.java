/**
 * The linear relaxation of a presolved model: its columns, rows and cuts, and the bound that it gives. Internal to Ant-CP.
 *
 * <p>One thread at a time uses each relaxation.
 */
@NullMarked
package org.antcp.engine.relax;

import org.jspecify.annotations.NullMarked;
