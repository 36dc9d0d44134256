/** Documents in buildingSMART's Information Delivery Specification. Start at {@link dev.lintel.ids.Ids}. */
package dev.lintel.ids;
