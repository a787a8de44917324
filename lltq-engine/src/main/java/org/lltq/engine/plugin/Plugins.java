package org.lltq.engine.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.PluginInfo;
import org.lltq.api.Scenario;
import org.lltq.api.Snapshot;
import org.lltq.api.spi.ModelVariant;
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** The plugins that an engine knows. Those on the path are found when one is first asked for. Immutable. */
public final class Plugins {
    /** The policies that the engine itself supplies. */
    public static final List<String> RESERVED = List.of("optimal", "myopic", "blind");

    private final Discovered discovered;
    private final List<Entry> added;

    private record Entry(PluginInfo info, Object plugin) {}

    /** What ServiceLoader finds. A provider that fails is remembered, and stops nothing else. */
    private static final class Discovered {
        private static final int MOST_FAILURES = 100;

        private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
        private final List<String> problems = new ArrayList<>();
        private @Nullable List<Entry> entries;

        synchronized List<Entry> entries() {
            if (entries == null) {
                List<Entry> found = new ArrayList<>();
                collect(ServiceLoader.load(SearchHeuristic.class, loader).iterator(), Plugins::describe, found);
                collect(ServiceLoader.load(QuotingRule.class, loader).iterator(), Plugins::describe, found);
                collect(ServiceLoader.load(ModelVariant.class, loader).iterator(), Plugins::describe, found);
                entries = found;
            }
            return entries;
        }

        private <T> void collect(Iterator<T> providers, Function<T, Entry> describe, List<Entry> found) {
            while (problems.size() < MOST_FAILURES) {
                try {
                    if (!providers.hasNext()) {
                        return;
                    }
                    found.add(describe.apply(providers.next()));
                } catch (ServiceConfigurationError | LinkageError | InvalidInputException e) {
                    problems.add(String.valueOf(e.getMessage()));
                }
            }
        }
    }

    private Plugins(Discovered discovered, List<Entry> added) {
        this.discovered = discovered;
        this.added = added;
    }

    public static Plugins onPath() {
        return new Plugins(new Discovered(), List.of());
    }

    public Plugins with(SearchHeuristic heuristic) {
        return with(describe(heuristic));
    }

    public Plugins with(QuotingRule rule) {
        return with(describe(rule));
    }

    public Plugins with(ModelVariant variant) {
        return with(describe(variant));
    }

    private Plugins with(Entry entry) {
        List<Entry> all = new ArrayList<>(added);
        all.add(entry);
        return new Plugins(discovered, List.copyOf(all));
    }

    private static Entry describe(SearchHeuristic plugin) {
        return describe(plugin, PluginInfo.Kind.HEURISTIC, plugin::name, plugin::description);
    }

    private static Entry describe(QuotingRule plugin) {
        return describe(plugin, PluginInfo.Kind.RULE, plugin::name, plugin::description);
    }

    private static Entry describe(ModelVariant plugin) {
        Entry entry = describe(plugin, PluginInfo.Kind.MODEL, plugin::name, plugin::description);
        if (entry.info.name().equals(Scenario.STANDARD_MODEL)) {
            throw Refusal.of(Message.of("variantNamedStandard", entry.info.source()));
        }
        return entry;
    }

    private static Entry describe(
            Object plugin, PluginInfo.Kind kind, Supplier<String> naming, Supplier<String> description) {
        String name = PluginFailures.ask(plugin, "name()", naming);
        if (!name.matches("[a-z][a-z0-9_-]*") || RESERVED.contains(name)) {
            throw Refusal.of(Message.of("pluginNameInvalid", PluginFailures.source(plugin), name, RESERVED));
        }
        return new Entry(
                new PluginInfo(
                        name,
                        kind,
                        PluginFailures.source(plugin),
                        PluginFailures.ask(plugin, "description()", description)),
                plugin);
    }

    private Stream<Entry> entries() {
        return Stream.concat(discovered.entries().stream(), added.stream());
    }

    public List<PluginInfo> list() {
        return entries()
                .map(Entry::info)
                .sorted(Comparator.comparing(PluginInfo::kind).thenComparing(PluginInfo::name))
                .toList();
    }

    public SearchHeuristic heuristic(String name) {
        List<String> known = names(PluginInfo.Kind.HEURISTIC);
        if (!known.contains(name)) {
            throw Refusal.of(unknown("unknownHeuristic", name, known));
        }
        return (SearchHeuristic) find(name, List.of());
    }

    private List<String> names(PluginInfo.Kind kind) {
        return list().stream()
                .filter(info -> info.kind() == kind)
                .map(PluginInfo::name)
                .toList();
    }

    /** Returns the scenario with the variant that it names. */
    public Scenario bind(Scenario scenario) {
        return bind(scenario, Optional.empty());
    }

    /** The same for a stored solution, which knows the jar that its variant came from. */
    public Scenario bind(Scenario scenario, Optional<Snapshot.ModelOrigin> origin) {
        String name = scenario.model();
        if (scenario.variant().isPresent() || name.equals(Scenario.STANDARD_MODEL)) {
            return scenario;
        }
        List<String> known = new ArrayList<>(List.of(Scenario.STANDARD_MODEL));
        known.addAll(names(PluginInfo.Kind.MODEL));
        if (!known.contains(name)) {
            Message unknown = unknown("unknownModel", name, known);
            throw Refusal.of(
                    "model",
                    origin.map(from -> Message.of("variantMissing", from.jar(), unknown))
                            .orElse(unknown));
        }
        return scenario.toBuilder().model((ModelVariant) find(name, List.of())).build();
    }

    public QuotingRule rule(String name) {
        if (find(name, List.of()) instanceof QuotingRule rule) {
            return rule;
        }
        throw Refusal.of(Message.of("notARule", name));
    }

    /** Returns the policy of a rule that is written as {@code name} or {@code name:parameter}. */
    public RulePolicy rulePolicy(Scenario scenario, String written) {
        return RulePolicy.parse(scenario, rule(written.split(":", 2)[0]), written);
    }

    /** Returns the plugin of this name; an error lists the known ones, after {@code alsoKnown}. */
    public Object find(String name, List<String> alsoKnown) {
        List<Entry> matches =
                entries().filter(entry -> entry.info().name().equals(name)).toList();
        if (matches.isEmpty()) {
            throw Refusal.of(unknown(
                    "unknownName",
                    name,
                    Stream.concat(alsoKnown.stream(), list().stream().map(PluginInfo::name))
                            .toList()));
        }
        if (matches.size() > 1) {
            String sources =
                    matches.stream().map(entry -> entry.info().source()).collect(Collectors.joining(" and "));
            throw Refusal.of(Message.of("pluginNamedTwice", name, sources));
        }
        return matches.get(0).plugin();
    }

    private Message unknown(String code, String name, List<String> known) {
        return Message.of(
                code,
                name,
                Message.of(
                        "knownPlugins",
                        known.isEmpty() ? Message.of("noPlugins") : known,
                        discovered.problems.isEmpty()
                                ? ""
                                : Message.of("failedToLoad", String.join("; ", discovered.problems))));
    }
}
