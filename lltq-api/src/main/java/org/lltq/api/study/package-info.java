/** Factorial studies and their results. Start at {@link org.lltq.api.study.StudyPlan}, and hand it to {@code Engine.study}. */
package org.lltq.api.study;
