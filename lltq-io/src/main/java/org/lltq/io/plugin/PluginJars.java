package org.lltq.io.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.FindException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lltq.api.spi.Connector;
import org.lltq.api.spi.ModelVariant;
import org.lltq.api.spi.QuotingRule;
import org.lltq.api.spi.SearchHeuristic;
import org.lltq.io.file.FileErrors;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Reason;

/**
 * The plugins in some folders, and why any jar there failed to load.
 *
 * <p>A jar that provides a plugin is loaded apart from the others, together with the jars beside it that provide none.
 * It sees the JDK and the lltq API and nothing else of lltq, so its libraries cannot clash with ours.
 */
public record PluginJars(List<Object> plugins, List<Message> problems) {
    private static final List<Class<?>> SERVICES =
            List.of(SearchHeuristic.class, QuotingRule.class, ModelVariant.class, Connector.class);
    private static final int MOST_PROBLEMS_PER_JAR = 10;

    /** Where a class file has its major version, and the newest that this Java reads. */
    private static final int MAJOR_VERSION_AT = 6;

    private static final int NEWEST_MAJOR_VERSION = 44 + Runtime.version().feature();

    /** Loads each folder and its direct subfolders; a jar may stand for a folder that holds it alone. */
    public static PluginJars load(List<Path> places) {
        PluginJars found = new PluginJars(new ArrayList<>(), new ArrayList<>());
        Set<Path> seen = new HashSet<>();
        for (Path place : places) {
            try {
                List<Path> children = Files.isDirectory(place) ? list(place) : List.of(place);
                found.loadTogether(children, seen);
                for (Path child : children) {
                    if (Files.isDirectory(child) && Files.isReadable(child)) {
                        found.loadTogether(list(child), seen);
                    }
                }
            } catch (IOException e) {
                found.problems.add(Reason.of(FileErrors.reading(place, e)));
            }
        }
        return found;
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    private void loadTogether(List<Path> files, Set<Path> seen) {
        Map<Path, Optional<ModuleDescriptor>> providers = new LinkedHashMap<>();
        List<Path> libraries = new ArrayList<>();
        for (Path file : files) {
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") || Files.isDirectory(file)) {
                continue;
            }
            try (JarFile jar = new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
                Optional<ModuleDescriptor> module = descriptor(jar).filter(PluginJars::providesPlugin);
                if (module.isEmpty()
                        && SERVICES.stream()
                                .allMatch(service -> jar.getEntry("META-INF/services/" + service.getName()) == null)) {
                    libraries.add(file);
                } else if (seen.add(file.toRealPath())) {
                    providers.put(file, module);
                }
            } catch (IOException e) {
                problems.add(Message.of("jarUnreadable", UserText.cause(e)).in(file.toString()));
            } catch (InvalidModuleDescriptorException | UnsupportedClassVersionError e) {
                problems.add(explain(file, e));
            }
        }
        providers.forEach((file, module) -> {
            try {
                ClassLoader loader = module.isPresent()
                        ? PluginLoaders.modular(file, module.get().name(), libraries)
                        : PluginLoaders.plain(file, libraries);
                PluginLoaders.asContext(loader, () -> plugins.addAll(instantiate(file, loader)));
            } catch (Exception | LinkageError e) {
                problems.add(explain(file, e));
            }
        });
    }

    private static Optional<ModuleDescriptor> descriptor(JarFile jar) throws IOException {
        ZipEntry entry = jar.getEntry("module-info.class");
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = jar.getInputStream(entry)) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes());
            // The JDK reports a descriptor that is too new as it does a damaged one.
            if (bytes.limit() > MAJOR_VERSION_AT + 1 && bytes.getShort(MAJOR_VERSION_AT) > NEWEST_MAJOR_VERSION) {
                throw new UnsupportedClassVersionError();
            }
            return Optional.of(ModuleDescriptor.read(bytes));
        }
    }

    private static boolean providesPlugin(ModuleDescriptor module) {
        return module.provides().stream()
                .anyMatch(provides ->
                        SERVICES.stream().anyMatch(service -> service.getName().equals(provides.service())));
    }

    private List<Object> instantiate(Path file, ClassLoader loader) {
        // DriverManager looks for drivers only once, for its first caller. A driver that is loaded registers itself.
        providers(Driver.class, file, loader);
        return SERVICES.stream()
                .flatMap(service -> providers(service, file, loader).stream())
                .toList();
    }

    private List<Object> providers(Class<?> service, Path file, ClassLoader loader) {
        List<Object> made = new ArrayList<>();
        Iterator<?> providers = ServiceLoader.load(service, loader).iterator();
        for (int failures = 0; failures < MOST_PROBLEMS_PER_JAR; ) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                made.add(providers.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                failures++;
                problems.add(explain(file, e));
            }
        }
        return made;
    }

    private static Message explain(Path file, Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof UnsupportedClassVersionError) {
            return Message.of("jarForNewerJava", Runtime.version().feature()).in(file.toString());
        }
        boolean missing = root instanceof ClassNotFoundException || root instanceof FindException;
        Message cause = Message.verbatim((root == failure ? "" : failure.getMessage() + ": ") + root);
        return Message.of(missing ? "jarLacksLibrary" : "jarFailed", cause).in(file.toString());
    }
}
