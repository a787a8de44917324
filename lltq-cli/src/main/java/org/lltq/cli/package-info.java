/** The commands, a class each: they parse, call and print. Start at {@link org.lltq.cli.Cli}. */
package org.lltq.cli;
