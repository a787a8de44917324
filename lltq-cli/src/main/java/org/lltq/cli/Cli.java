package org.lltq.cli;

import java.io.PrintWriter;
import java.util.List;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.ErpException;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import picocli.CommandLine;

/** Parses the arguments, runs one command, and turns its outcome into an exit code. */
final class Cli {
    private static final int FAULT = 1;
    private static final int MISTAKE = 2;
    private static final List<String> COMMANDS = List.of(
            "desk init fit backtest worth calendar solve quote evaluate simulate compare serve restore sync study plugins completion"
                    .split(" "));

    private Cli() {}

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        return run(args, out, err, new ProgressBar(err, isTerminal()));
    }

    /** Java cannot see whether standard error is a terminal, so the launcher says; without that, a console stands for one. */
    private static boolean isTerminal() {
        String told = System.getProperty("lltq.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    static int run(String[] args, PrintWriter out, PrintWriter err, ProgressBar progress) {
        RootCommand context = new RootCommand(out, err, progress);
        CommandLine line = new CommandLine(context);
        // Reading a command's annotations is a large part of a short run, so a named command is read alone.
        boolean alone = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
        for (String name : alone ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name, context));
        }
        if (!alone) {
            line.addSubcommand(new HelpCommand());
        }
        line.setOut(out).setErr(err).setExpandAtFiles(false).setUsageHelpWidth(100);
        int code = execute(line, args, context);
        if (out.checkError() && code == 0) {
            context.fail(Message.of("outputUnwritable"));
            return FAULT;
        }
        return code;
    }

    private static Object command(String name, RootCommand context) {
        return switch (name) {
            case "desk" -> new DeskCommand();
            case "init" -> new InitCommand();
            case "fit" -> new FitCommand();
            case "backtest" -> new BacktestCommand();
            case "worth" -> new WorthCommand();
            case "calendar" -> new CalendarCommand();
            case "solve" -> new SolveCommand();
            case "quote" -> new QuoteCommand();
            case "evaluate" -> new EvaluateCommand();
            case "simulate" -> new SimulateCommand();
            case "compare" -> new CompareCommand();
            case "serve" -> new ServeCommand();
            case "restore" -> new RestoreCommand();
            case "sync" -> new SyncCommand();
            case "study" -> new StudyCommand();
            case "plugins" -> new CommandLine(new PluginsCommand()).addSubcommand(new PluginCheckCommand(context));
            default -> new CompletionCommand();
        };
    }

    /** Returns a command's first step for the progress bar; empty if it may finish at once. Commands name their later steps. */
    private static String firstStep(String command) {
        return switch (command) {
            case "desk", "serve" -> "Starting the desk";
            case "fit", "backtest", "calendar" -> "Reading the calendar";
            case "solve" -> "Solving";
            case "evaluate", "simulate" -> "Finding the policy";
            case "compare" -> "Comparing policies";
            case "sync", "worth" -> "Reading the shop";
            case "restore" -> "Checking the backup";
            case "study" -> "Running the study";
            case "plugins" -> "Loading plugins";
            case "check" -> "Checking the plugin";
            default -> "";
        };
    }

    private static int execute(CommandLine line, String[] args, RootCommand context) {
        try {
            CommandLine.ParseResult parsed = line.parseArgs(args);
            if (!CommandLine.printHelpIfRequested(parsed)) {
                List<CommandLine> path = parsed.asCommandLineList();
                if (!(path.get(path.size() - 1).getCommand() instanceof Runnable command)) {
                    line.usage(line.getOut());
                    return 0;
                }
                context.progress().step(firstStep(path.get(path.size() - 1).getCommandName()));
                command.run();
            }
            return 0;
        } catch (CommandLine.ParameterException e) {
            context.fail(Message.verbatim(e.getMessage()));
            CommandLine.UnmatchedArgumentException.printSuggestions(e, line.getErr());
            line.getErr().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return MISTAKE;
        } catch (InvalidInputException e) {
            return report(context, e, Reason.of(e), MISTAKE);
        } catch (ErpException e) {
            return report(
                    context,
                    e,
                    Message.verbatim(e.getMessage()),
                    e.kind() == ErpException.Kind.MISCONFIGURED ? MISTAKE : FAULT);
        } catch (OutOfMemoryError e) {
            return report(context, e, Message.of("commandOutOfMemory"), FAULT);
        } catch (RuntimeException | LinkageError e) {
            return report(context, e, Message.of("commandFault", e), FAULT);
        }
    }

    private static int report(RootCommand context, Throwable cause, Message message, int code) {
        context.fail(message);
        if (System.getenv("LLTQ_DEBUG") != null) {
            cause.printStackTrace(context.err());
        }
        return code;
    }
}
