/** YAML and JSON as one tree that knows its lines. Start at {@link org.lltq.io.tree.Documents}. */
package org.lltq.io.tree;
