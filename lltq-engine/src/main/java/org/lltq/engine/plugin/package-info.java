/** Finds plugins, and names the jar of one that fails. Start at {@link org.lltq.engine.plugin.Plugins}. */
package org.lltq.engine.plugin;
