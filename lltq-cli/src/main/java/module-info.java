/** The command line. It exports nothing: its contract is its commands, flags and JSON fields. */
@org.jspecify.annotations.NullMarked
module org.lltq.cli {
    requires info.picocli;
    requires org.lltq.engine;
    requires org.lltq.io;
    requires org.lltq.report;
    requires org.lltq.shop;
    requires static org.jspecify;
    // The launcher adds it for the desk alone, so that no other command pays for its libraries.
    requires static org.lltq.server;

    opens org.lltq.cli to
            info.picocli;

    uses org.lltq.api.spi.Connector;
}
