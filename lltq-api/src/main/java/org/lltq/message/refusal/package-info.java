/** Refuses an input with a message. It stands apart since it uses {@code org.lltq.api}, which uses the messages. */
package org.lltq.message.refusal;
