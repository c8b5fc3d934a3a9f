/** OpenAPI's XML Object: how a property is written in XML. */
export interface XmlAnnotation {
  name?: string;
  namespace?: string;
  prefix?: string;
  attribute?: boolean;
  wrapped?: boolean;
  /** The field's path, where the other keys cannot say it: `.` for the element's own text, or `author/name`. */
  'x-path'?: string;
}

/** A JSON Schema, which is also a Schema Object of OpenAPI. */
export interface JsonSchema {
  type?: string;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  items?: JsonSchema;
  anyOf?: JsonSchema[];
  allOf?: JsonSchema[];
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  xml?: XmlAnnotation;
  [keyword: string]: unknown;
}
