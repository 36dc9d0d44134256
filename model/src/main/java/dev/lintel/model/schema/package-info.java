/**
 * EXPRESS schemas, with their entities, attributes and types. Start at {@link dev.lintel.model.schema.Schema}.
 */
package dev.lintel.model.schema;
