/** Reads and writes the files of lltq. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules exported to are built later.
module org.lltq.io {
    requires transitive org.lltq.api;
    requires transitive org.lltq.shop;
    requires com.fasterxml.jackson.core;
    requires org.yaml.snakeyaml;
    requires org.apache.commons.csv;
    requires org.apache.commons.io;
    requires com.fasterxml.aalto;
    requires java.sql;
    requires java.xml;
    // For calendars, .xls and HTML. They are optional, since resolving them slows every start.
    requires static de.focus_shift.jollyday.core;
    requires static ical4j.core;
    requires static org.apache.poi.poi;
    requires static org.jsoup;
    requires static org.jspecify;

    exports org.lltq.io;
    exports org.lltq.io.file to
            org.lltq.cli,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.io.ask to
            org.lltq.cli,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.io.book to
            org.lltq.cli,
            org.lltq.server;
    exports org.lltq.io.field to
            org.lltq.server;
    exports org.lltq.io.sheet to
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.io.calendar to
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.io.erp to
            org.lltq.cli,
            org.lltq.server;
    exports org.lltq.io.log to
            org.lltq.cli,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.io.plugin to
            org.lltq.cli;
    exports org.lltq.io.study to
            org.lltq.cli,
            org.lltq.report;
    exports org.lltq.io.scenario to
            org.lltq.cli,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.io.text to
            org.lltq.cli,
            org.lltq.report,
            org.lltq.server;
    exports org.lltq.io.tree to
            org.lltq.cli,
            org.lltq.report,
            org.lltq.server;

    uses java.sql.Driver;
    uses org.lltq.api.spi.SearchHeuristic;
    uses org.lltq.api.spi.QuotingRule;
    uses org.lltq.api.spi.ModelVariant;
    uses org.lltq.api.spi.Connector;
}
