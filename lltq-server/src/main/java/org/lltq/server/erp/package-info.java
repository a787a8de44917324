/** Keeps the book and an ERP system in step. Start at {@link org.lltq.server.erp.Pass}, which is one round; {@link org.lltq.server.erp.Poller} repeats it. */
package org.lltq.server.erp;
