export type { XmlClassDecorator } from './class-decorator.js';
export { XmlAttr } from './xml-attr.js';
export { XmlPath } from './xml-path.js';
export { XmlRoot } from './xml-root.js';
export { XmlTag } from './xml-tag.js';
export { XmlType } from './xml-type.js';
