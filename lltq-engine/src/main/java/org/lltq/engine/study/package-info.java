/** Factorial studies. Start at {@link org.lltq.engine.study.StudyRunner}. */
package org.lltq.engine.study;
