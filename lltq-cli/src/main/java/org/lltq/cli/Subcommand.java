package org.lltq.cli;

import picocli.CommandLine.ParentCommand;

/** A command directly under {@code lltq}, to which picocli gives the shared options and streams. */
abstract class Subcommand implements Runnable {
    @ParentCommand
    RootCommand context;
}
