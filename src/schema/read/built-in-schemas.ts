/** The attributes of the `xml:` namespace, which no schema needs a file for. */
export const XML_SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema"
  targetNamespace="http://www.w3.org/XML/1998/namespace">
  <attribute name="lang" type="xml:XmlLang"/>
  <attribute name="space" type="xml:XmlSpace"/>
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
  </attributeGroup>
  <simpleType name="XmlLang">
    <union memberTypes="language">
      <simpleType><restriction base="string"><length value="0"/></restriction></simpleType>
    </union>
  </simpleType>
  <simpleType name="XmlSpace">
    <restriction base="NCName"><enumeration value="default"/><enumeration value="preserve"/></restriction>
  </simpleType>
</schema>`;

/** For `ref="xs:schema"`, by which .NET's DataSet sends a schema beside its data. The content is taken as it comes. */
export const SCHEMA_ELEMENT_SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema"
  targetNamespace="http://www.w3.org/2001/XMLSchema">
  <element name="schema">
    <complexType>
      <sequence><any processContents="skip" minOccurs="0" maxOccurs="unbounded"/></sequence>
      <anyAttribute processContents="skip"/>
    </complexType>
  </element>
</schema>`;
