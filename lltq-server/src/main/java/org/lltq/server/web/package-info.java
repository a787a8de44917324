/** The routes, which parse, call and answer; openapi.json describes them. Start at {@link org.lltq.server.web.Routes}. */
package org.lltq.server.web;
