/**
 * IFC models: reading them from STEP or ifcXML, looking into them, building and writing them. Start at {@link
 * dev.lintel.model.Model}.
 */
package dev.lintel.model;
