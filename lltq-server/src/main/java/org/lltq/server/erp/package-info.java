/** Keeps the book and an ERP system in step. Start at {@link org.lltq.server.erp.SyncPass}, which is one round; {@link org.lltq.server.erp.ErpPoller} repeats it. */
package org.lltq.server.erp;
