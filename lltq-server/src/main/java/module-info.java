/** The quote desk: an order book, a REST service and a page. Its contract is its routes, so it exports no API. It is open since its records are written by reflection. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The module exported to is built later.
open module org.lltq.server {
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.datatype.jdk8;
    requires com.fasterxml.jackson.datatype.jsr310;
    requires io.javalin;
    requires java.sql;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.lltq.engine;
    requires org.lltq.io;
    requires org.lltq.report;
    requires org.lltq.shop;
    requires org.xerial.sqlitejdbc;
    requires static org.jspecify;

    exports org.lltq.server to
            org.lltq.cli;
}
