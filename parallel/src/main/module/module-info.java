/** The solver that users call. */
module org.antcp.parallel {
    requires transitive org.antcp.colony;
    requires transitive HdrHistogram;
    requires org.jctools.core.jdk11;

    exports org.antcp.parallel;
}
