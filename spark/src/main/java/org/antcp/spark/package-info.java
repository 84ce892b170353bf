/**
 * The batch command on Apache Spark.
 *
 * <p>The driver's main thread plans the batch and writes its files; executors make the runs.
 */
@NullMarked
package org.antcp.spark;

import org.jspecify.annotations.NullMarked;
