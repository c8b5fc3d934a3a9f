const KEYWORDS = `abstract any arguments as async await bigint boolean break case catch class const continue debugger
  declare default delete do else enum eval export extends false finally for function if implements import in instanceof
  interface let namespace never new null number object of package private protected public return static string super
  switch symbol this throw true try type typeof undefined unknown var void while with yield`;

// Compiled decorators and CommonJS modules use some of these, so hiding one would break more than the reader's habits.
const GLOBALS = `AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Boolean Buffer DataView Date
  Error EvalError FinalizationRegistry Float32Array Float64Array Function Infinity Int16Array Int32Array Int8Array Intl
  Iterator JSON Map Math NaN Number Object Promise Proxy RangeError Record ReferenceError Reflect RegExp Set
  SharedArrayBuffer String Symbol SyntaxError Temporal TypeError URIError URL Uint16Array Uint32Array Uint8Array
  Uint8ClampedArray WeakMap WeakRef WeakSet constructor escape exports globalThis module require unescape`;

const OURS = `AnyAttribute AnyElement Named QName Related ValueOf XmlAttr XmlPath XmlRoot XmlTag XmlType XsDateTime defineBinding
  listOf parseValue prefixes readAs restrict roots unionOf xs`;

/** What a generated module cannot declare. */
export const RESERVED_IDENTIFIERS = `${KEYWORDS} ${GLOBALS} ${OURS}`.split(/\s+/);

/** What every object has, and what `await` and `JSON.stringify` look for. */
export const RESERVED_KEYS = `constructor hasOwnProperty isPrototypeOf propertyIsEnumerable then toJSON toLocaleString
  toString valueOf`.split(/\s+/);

/** The modules that are always generated, and the names that Windows keeps for devices. */
export const RESERVED_FILES =
  'index namespaces ports schema wsdl aux con nul prn com1 com2 com3 com4 lpt1 lpt2 lpt3'.split(' ');
