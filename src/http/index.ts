export {
  describeXml,
  type JsonSchema,
  jsonSchema,
  type OpenApiDocument,
  type XmlAnnotation,
} from '../binding/internal.js';
export { type XmlProblem, type XmlProblemDetail, XmlRequestError } from './request-error.js';
export type { XmlRequest } from './request-headers.js';
export { unmarshalRequest, unmarshalRequestEach, type XmlRequestOptions } from './unmarshal-request.js';
