export { describeXml, type OpenApiDocument } from '../binding/json-schema/describe-xml.js';
export { jsonSchema } from '../binding/json-schema/json-schema.js';
export type { JsonSchema, XmlAnnotation } from '../binding/json-schema/schema.js';
export { type XmlProblem, type XmlProblemDetail, XmlRequestError } from './request-error.js';
export type { XmlRequest } from './request-headers.js';
export { unmarshalRequest, unmarshalRequestEach, type XmlRequestOptions } from './unmarshal-request.js';
