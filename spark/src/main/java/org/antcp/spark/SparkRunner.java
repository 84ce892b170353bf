package org.antcp.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.antcp.cli.BatchRun;
import org.antcp.cli.BatchRunner;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Makes each run one Spark task, which carries its instance. Spark retries a task whose executor is lost. */
record SparkRunner(SparkConf conf) implements BatchRunner {
    @Override
    public int defaultThreads() {
        return conf.getInt("spark.task.cpus", 1);
    }

    @Override
    public void run(List<BatchRun> runs, Consumer<String> results, BooleanSupplier stop) throws InterruptedException {
        if (runs.isEmpty()) {
            return;
        }
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            spark.setJobGroup("antcp", runs.size() + " runs", true);
            BlockingQueue<String> lines = new LinkedBlockingQueue<>();
            List<Object> partitions =
                    IntStream.range(0, runs.size()).<Object>mapToObj(i -> i).toList();
            // Unlike collect(), a submitted job hands over each task's result as it ends, and only once.
            SimpleFutureAction<Boolean> job = spark.sc()
                    .submitJob(
                            spark.parallelize(runs, runs.size()).rdd(),
                            new MakeRun(),
                            CollectionConverters.asScala(partitions).toList(),
                            (partition, line) -> {
                                lines.add(line);
                                return BoxedUnit.UNIT;
                            },
                            () -> true);
            BatchRunner.relay(lines, runs.size(), results, () -> stop.getAsBoolean() || job.isCompleted());
            if (job.isCompleted() && job.value().get().isFailure()) {
                Throwable cause = job.value().get().failed().get();
                throw new IllegalStateException(
                        "Spark gave up; the same command does the rest. "
                                + String.valueOf(cause.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse(""),
                        cause);
            }
        }
    }

    private static final class MakeRun extends AbstractFunction1<scala.collection.Iterator<BatchRun>, String>
            implements Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public String apply(scala.collection.Iterator<BatchRun> partition) {
            return partition.next().make().orElseThrow(() -> new CancellationException("the task was interrupted"));
        }
    }
}
