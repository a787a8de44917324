package org.lltq.engine.plugin;

import java.security.CodeSource;
import java.util.Objects;
import java.util.function.Supplier;
import org.lltq.api.InvalidInputException;
import org.lltq.api.State;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;

/** Turns a plugin's failure into a message that names its jar and the state. */
public final class PluginFailures {
    private PluginFailures() {}

    /** Returns the jar or folder that the plugin's class came from. */
    public static String source(Object plugin) {
        CodeSource code = plugin.getClass().getProtectionDomain().getCodeSource();
        if (code == null || code.getLocation() == null) {
            return plugin.getClass().getName();
        }
        try {
            return code.getLocation().toURI().getSchemeSpecificPart().replaceFirst("^//(?=/)", "");
        } catch (java.net.URISyntaxException e) {
            return code.getLocation().toString();
        }
    }

    /** Calls a method of the plugin that concerns no state. */
    public static <T> T ask(Object plugin, String method, Supplier<T> call) {
        ClassLoader outer = PluginContext.enter(plugin);
        try {
            return Objects.requireNonNull(call.get(), "it returned null");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw wrap(plugin, plugin.getClass().getName(), method, e);
        } finally {
            PluginContext.leave(outer);
        }
    }

    public static InvalidInputException failure(Object plugin, String name, State state, Throwable cause) {
        Message where = Message.of(
                "inState", state.customer().orElse(""), state.orderSize(), state.backlog(), state.reputation());
        return wrap(plugin, "'" + name + "'", where, cause);
    }

    public static InvalidInputException failure(Object plugin, String name, String where, Throwable cause) {
        return wrap(plugin, "'" + name + "'", where, cause);
    }

    private static InvalidInputException wrap(Object plugin, String name, Object where, Throwable cause) {
        Message what =
                cause instanceof InvalidInputException refusal ? Reason.of(refusal) : Message.of("itThrew", cause);
        InvalidInputException failure = Refusal.of(Message.of("pluginFailed", name, source(plugin), where, what));
        failure.initCause(cause);
        return failure;
    }
}
