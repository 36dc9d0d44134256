/**
 * The properties, quantities, units and costs of a model as typed values. Start at {@link
 * dev.lintel.model.property.EffectiveProperties}.
 */
package dev.lintel.model.property;
