/** The interfaces that plugins implement. Start at {@link org.lltq.api.spi.ModelVariant}, which changes the model. */
package org.lltq.api.spi;
