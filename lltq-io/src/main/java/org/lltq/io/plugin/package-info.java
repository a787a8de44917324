/** Loads plugin jars apart from each other. Start at {@link org.lltq.io.plugin.PluginJars}. */
package org.lltq.io.plugin;
