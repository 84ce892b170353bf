/**
 * What the searchers of one run share with its loop: models, guidance, contributions, and how the run stands. Internal to Ant-CP.
 *
 * <p>Each class says which thread may call what.
 */
@NullMarked
package org.antcp.parallel.run;

import org.jspecify.annotations.NullMarked;
