/** Study files, checkpoints and results. Start at {@link org.lltq.io.study.StudyFile}. */
package org.lltq.io.study;
