package dev.lintel.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** Validates XML against buildingSMART's schemas in the corpus, without the network. */
public final class XmlSchemas {
    /** Stands in for the part of the W3C's schema for schemas that IDS imports. */
    private static final String RESTRICTIONS = """
            <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/2001/XMLSchema"
                elementFormDefault="qualified">
              <xs:complexType name="facet"><xs:attribute name="value" use="required"/></xs:complexType>
              <xs:element name="restriction"><xs:complexType>
                <xs:choice minOccurs="0" maxOccurs="unbounded">%s</xs:choice>
                <xs:attribute name="base" type="xs:QName"/>
              </xs:complexType></xs:element>
              <xs:attributeGroup name="occurs">
                <xs:attribute name="minOccurs" type="xs:nonNegativeInteger"/>
                <xs:attribute name="maxOccurs"><xs:simpleType>
                  <xs:restriction base="xs:string"><xs:pattern value="[0-9]+|unbounded"/></xs:restriction>
                </xs:simpleType></xs:attribute>
              </xs:attributeGroup>
            </xs:schema>
            """.formatted(
                    "enumeration pattern minInclusive minExclusive maxInclusive maxExclusive length minLength maxLength"
                            .replaceAll("\\w+", "<xs:element name='$0' type='xs:facet'/>"));

    private XmlSchemas() {}

    public static void requireValidIds(byte[] document) {
        requireValid("ids/ids.xsd", document);
    }

    /** @param xsd a path in the corpus */
    public static void requireValid(String xsd, byte[] document) {
        try {
            DOMImplementationLS inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
                LSInput input = inputs.createLSInput();
                input.setStringData(
                        XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(namespace)
                                ? RESTRICTIONS
                                : "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='" + namespace
                                        + "'/>");
                return input;
            });
            factory.newSchema(Fixtures.corpus(xsd).toFile())
                    .newValidator()
                    .validate(new StreamSource(new ByteArrayInputStream(document)));
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new AssertionError("not valid by " + xsd + ": " + e.getMessage(), e);
        }
    }
}
