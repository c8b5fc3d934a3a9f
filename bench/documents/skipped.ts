/** Elements that no model binds. */
export const SKIPPED: Readonly<Record<string, string>> = {
  text: '<note>some text &amp; more</note>',
  attributes: '<note id="1" kind="memo"/>',
  prefixed: '<p:note p:id="1">some text</p:note>',
  declaring: '<note xmlns="urn:notes">some text</note>',
};
