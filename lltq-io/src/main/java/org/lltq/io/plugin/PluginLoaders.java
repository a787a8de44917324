package org.lltq.io.plugin;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.lltq.api.spi.SearchHeuristic;

/** Makes the class loader of one plugin jar and its libraries. */
final class PluginLoaders {
    private PluginLoaders() {}

    /** Shows the JDK and the lltq API, and hides the rest of the application. */
    private static final class ApiOnly extends ClassLoader {
        ApiOnly() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("org.lltq.api.")) {
                return Class.forName(name, false, SearchHeuristic.class.getClassLoader());
            }
            // The platform loader also finds every module on our own module path.
            Class<?> found = super.loadClass(name, resolve);
            String module = String.valueOf(found.getModule().getName());
            if (!module.startsWith("java.") && !module.startsWith("jdk.")) {
                throw new ClassNotFoundException(name);
            }
            return found;
        }
    }

    static ClassLoader plain(Path jar, List<Path> libraries) throws IOException {
        List<URL> urls = new ArrayList<>(List.of(jar.toUri().toURL()));
        for (Path library : libraries) {
            urls.add(library.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), new ApiOnly());
    }

    static ClassLoader modular(Path jar, String name, List<Path> libraries) {
        List<ModuleFinder> finders = new ArrayList<>(List.of(ModuleFinder.of(jar)));
        libraries.stream().map(ModuleFinder::of).filter(PluginLoaders::isUsable).forEach(finders::add);
        ModuleLayer parent = ModuleLayer.boot();
        Configuration configuration = parent.configuration()
                .resolveAndBind(
                        ModuleFinder.compose(finders.toArray(ModuleFinder[]::new)), ModuleFinder.of(), Set.of(name));
        return parent.defineModulesWithOneLoader(configuration, new ApiOnly()).findLoader(name);
    }

    /** Rejects a library that is a copy of lltq's API or cannot be a module, so that neither stops the plugin from loading. */
    private static boolean isUsable(ModuleFinder library) {
        try {
            return library.find("org.lltq.api").isEmpty();
        } catch (FindException e) {
            return false;
        }
    }

    /** Does some work with this as the thread's context class loader, which is where a plugin's libraries look for their parts. */
    static <T> T asContext(ClassLoader loader, Callable<T> work) throws Exception {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return work.call();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
