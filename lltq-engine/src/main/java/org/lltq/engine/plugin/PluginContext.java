package org.lltq.engine.plugin;

import org.jspecify.annotations.Nullable;

/** Makes a plugin's class loader the thread's context class loader, which is where its libraries look for their own parts. */
public final class PluginContext {
    private static final @Nullable ClassLoader OURS = PluginContext.class.getClassLoader();

    private PluginContext() {}

    /** Returns what {@link #leave} must be given afterwards. A plugin that was loaded with the engine changes nothing. */
    public static @Nullable ClassLoader enter(Object plugin) {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        ClassLoader own = plugin.getClass().getClassLoader();
        if (own != OURS && own != before) {
            Thread.currentThread().setContextClassLoader(own);
        }
        return before;
    }

    public static void leave(@Nullable ClassLoader before) {
        if (Thread.currentThread().getContextClassLoader() != before) {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
