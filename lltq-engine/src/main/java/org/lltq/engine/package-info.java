/** The entry point, {@link org.lltq.engine.Engine}. It binds a scenario to its plugins, and hands the work to the packages below. */
package org.lltq.engine;
