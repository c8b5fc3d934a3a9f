// What the layers above may use of the binding, beside its public `index.ts`. None of it is exported from the package.

export type { WrittenLiteral } from './build/literal.js';
export { dataProblems } from './check/data-problems.js';
export { ElementCopier } from './element-copier.js';
export { describeXml, type OpenApiDocument } from './json-schema/describe-xml.js';
export { jsonSchema } from './json-schema/json-schema.js';
export type { JsonSchema, XmlAnnotation } from './json-schema/schema.js';
export {
  type AllFieldOptions,
  Binding,
  bindingOf,
  declarationFor,
  declarationIn,
  FIELD_NAME,
  type FieldDeclaration,
  type InstanceOf,
  isBound,
} from './model/binding.js';
export { declarationsOf } from './model/define-binding.js';
export type { FieldBinding, FieldValue, OneOrList, TextDecorator } from './model/field-types.js';
export { PLAIN_SCOPE } from './plain/options.js';
export { bindingFor, chooseCase, describeValue, isObject, noCaseReason } from './plan/choose-case.js';
export { type ClassPlan, planOf } from './plan/class-plan.js';
export type { Case, Field, Instance, ValueCase } from './plan/field.js';
export { rootOf } from './plan/root.js';
export type { Scope } from './plan/scope.js';
export { subtypesOf, typeNameOf } from './plan/type-names.js';
export { locations } from './read/locations.js';
export type { ItemAt } from './read/unmarshal-each.js';
export { decodeBase64, encodeBase64 } from './types/base64.js';
export {
  DAY,
  daysSinceMonday,
  epochDay,
  fullYear,
  isDay,
  MINUTE,
  MONTH_NAMES,
  millisecondsOf,
  timeOfDay,
  WEEKDAY_NAMES,
} from './types/dates/calendar.js';
export { COLON, DOT, HYPHEN } from './types/dates/date-cursor.js';
export { parseDate } from './types/dates/parse-date.js';
export { instantsOf, type TimeZone, timeZone } from './types/dates/time-zone.js';
export { usualDate, usualDateAt } from './types/dates/usual-date.js';
export { zoneOffset } from './types/dates/zones.js';
export { parseRaw, type SimpleType } from './types/traits.js';
export { attempt, Refusal } from './types/trial.js';
export { parseUnrestricted } from './types/unrestricted.js';
export { validDate, wrongType } from './types/wrong-type.js';
export { type Digits, decimalText, digitsOf, withoutTrailingZeros } from './types/xs/decimal-digits.js';
export { isQName } from './types/xs/qname.js';
export type { XsTypes } from './types/xs/xs.js';
export type { ValidateOptions, XmlSchema } from './xml-schema.js';

// The published typings leave these out.

/** @internal */
export { buildStrictly } from './build/build.js';
/** @internal */
export type { OutputCheck, ValidatedReading } from './xml-schema.js';
