/** What both connectors share: finding changes by polling, and JSON over HTTP. Start at {@link org.lltq.connectors.PollingSession}. */
package org.lltq.connectors;
