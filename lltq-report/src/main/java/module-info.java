/** Presents results as text, JSON and HTML, for the command line and the desk. It exports no API, and is open since its records are written by reflection. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules exported to are built later.
open module org.lltq.report {
    requires transitive org.lltq.io;
    requires static org.jspecify;

    exports org.lltq.report.fit to
            org.lltq.cli,
            org.lltq.server;
    exports org.lltq.report.layout to
            org.lltq.cli,
            org.lltq.server;
    exports org.lltq.report.result to
            org.lltq.cli,
            org.lltq.server;
    exports org.lltq.report.study to
            org.lltq.cli;
}
