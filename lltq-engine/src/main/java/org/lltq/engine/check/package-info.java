/** The contract test of plugins, {@link org.lltq.engine.check.PluginCheck}. */
package org.lltq.engine.check;
