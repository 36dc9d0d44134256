/**
 * Puts data where others can reach it: a static {@link dev.lintel.publish.Site}, a {@link dev.lintel.publish.Server}, a
 * {@link dev.lintel.publish.Store} on disk, or the {@link dev.lintel.publish.Endpoint} of another store.
 */
package dev.lintel.publish;
