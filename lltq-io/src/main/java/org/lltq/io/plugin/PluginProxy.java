package org.lltq.io.plugin;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import org.lltq.api.erp.Session;

/** Gives the calls of a plugin outside the engine, and those of a connector's sessions, the plugin's own context class loader. */
public final class PluginProxy {
    private PluginProxy() {}

    public static <T> T around(Class<T> type, T plugin) {
        return around(type, plugin, plugin.getClass().getClassLoader());
    }

    private static <T> T around(Class<T> type, T target, ClassLoader loader) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("equals")) {
                        return proxy == arguments[0];
                    }
                    try {
                        Object result = PluginLoaders.asContext(loader, () -> method.invoke(target, arguments));
                        return result instanceof Session session ? around(Session.class, session, loader) : result;
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                }));
    }
}
