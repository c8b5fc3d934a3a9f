/** What the page opens with. */
export const EXAMPLE = {
  path: '/library/book[@format="paper"]/title',
  xml: `<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="urn:example:library" xmlns:shop="urn:example:shop">
  <name>Corner Library</name>
  <book id="00420" format="paper">
    <title>Pride &amp; Prejudice</title>
    <author>Jane Austen</author>
    <published>1813-01-28</published>
    <shop:price currency="GBP">7.5</shop:price>
    <tags>
      <tag>novel</tag>
      <tag>romance</tag>
    </tags>
  </book>
  <book id="00421" format="audio">
    <title>Frankenstein</title>
    <author>Mary Shelley</author>
    <published>1818-01-01</published>
    <shop:price currency="GBP">12.99</shop:price>
  </book>
  <book id="00422" format="paper">
    <title>The Time Machine</title>
    <author>H. G. Wells</author>
    <published>1895-05-07</published>
  </book>
</library>
`,
};
