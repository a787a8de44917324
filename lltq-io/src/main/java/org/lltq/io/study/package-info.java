/** Study files and their checkpoints. Start at {@link org.lltq.io.study.StudyFile}. */
package org.lltq.io.study;
