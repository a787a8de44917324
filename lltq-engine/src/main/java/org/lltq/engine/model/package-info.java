/** A scenario as the solvers read it. Start at {@link org.lltq.engine.model.Equations}, the four functions, and then {@link org.lltq.engine.model.GridModel}, their tables. */
package org.lltq.engine.model;
