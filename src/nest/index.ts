export { XmlBody, type XmlBodyOptions } from './xml-body.js';
export { XmlReply, type XmlReplyOptions } from './xml-reply.js';
