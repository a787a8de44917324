package org.lltq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Convergence;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.api.Solution;
import org.lltq.io.PolicyFiles;
import org.lltq.io.ScenarioFiles;
import org.lltq.io.file.FileErrors;
import org.lltq.io.scenario.Overrides;
import org.lltq.io.text.Numbers;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import picocli.CommandLine.Option;

/** The scenario or policy file that a command starts from, with the keys changed by {@code --set}. */
final class ScenarioSource {
    /** A smaller file is read at once, and a quote from it should not pay for showing progress. */
    private static final long LARGE_POLICY_BYTES = 1 << 20;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a scenario key, as in horizon=50. alpha, gamma and xi are short forms.")
    List<String> settings = new ArrayList<>();

    /** Reads a scenario file, or the scenario that a policy file holds. */
    Scenario scenario(Path file, RootCommand context) {
        if (!PolicyFiles.isPolicy(file)) {
            return ScenarioFiles.read(file, settings, context::relay);
        }
        return Overrides.applyTo(PolicyFiles.read(file).scenario(), settings, file);
    }

    /** Restores a policy file, or solves a scenario file. */
    Solution solution(Path file, RootCommand context) {
        if (!PolicyFiles.isPolicy(file)) {
            context.progress().step("Solving");
            Scenario scenario = scenario(file, context);
            return checked(about(file, () -> context.engineFor(scenario).solve(scenario)), context);
        }
        if (!settings.isEmpty()) {
            throw Refusal.of(Message.of("alreadySolved", settings.get(0)).in(file.toString()));
        }
        if (file.toFile().length() > LARGE_POLICY_BYTES) {
            context.progress().step("Reading the policy");
        }
        Snapshot stored = PolicyFiles.read(file);
        return checked(about(file, () -> context.engineFor(stored.scenario()).restore(stored)), context);
    }

    /** Runs work on a file's scenario; a mistake in that scenario as a whole then names the file. */
    static <T> T about(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e.key().isPresent()
                    ? Refusal.of(Reason.of(e).source().isEmpty() ? Reason.of(e).in(file.toString()) : Reason.of(e))
                    : e;
        }
    }

    static Solution checked(Solution solution, RootCommand context) {
        Convergence convergence = solution.convergence();
        if (!convergence.converged()) {
            context.warn(Message.of(
                    "policyUnsettled", convergence.iterations(), Numbers.significant(convergence.errorBound(), 2)));
        }
        return solution;
    }

    /** Refuses to write a result over the input, or over another result. */
    static void requireDistinct(@Nullable Path... files) {
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            try {
                if (file != null
                        && !seen.add(
                                Files.isRegularFile(file)
                                        ? file.toRealPath()
                                        : file.toAbsolutePath().normalize())) {
                    throw Refusal.of(Message.of("fileNamedTwice").in(file.toString()));
                }
            } catch (IOException e) {
                throw FileErrors.reading(Objects.requireNonNull(file), e);
            }
        }
    }
}
