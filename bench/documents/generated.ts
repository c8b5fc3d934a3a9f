import { ATOM, RDF, RSS_1, TWITTER } from './namespaces.js';

const ENGLISH = 'the harbour opens at dawn and every ship that waits outside is led in by a pilot boat'.split(' ');
const RUSSIAN = 'гавань открывается на рассвете и каждое судно входит в неё вслед за лоцманом'.split(' ');
const CHINESE = '港口 在黎明 开放， 每一艘 等候的 船 都由 领航员 带入。'.split(' ');

export const times = (count: number, make: (n: number) => string, separator = ''): string =>
  Array.from({ length: count }, (_, n) => make(n)).join(separator);

const prose = (seed: number, count: number, words = ENGLISH): string =>
  times(count, (n) => words[(seed + n * n + (n >> 2)) % words.length], ' ');

const date = (n: number): Date => new Date(Date.UTC(2020, 0, 1, 0, n * 37));

const rssItem = (n: number, size: number, words: string[]): string => `
  <item>
    <title>${prose(n, 8, words)}</title>
    <link>https://example.com/news?id=${n}&amp;from=feed</link>
    <pubDate>${date(n).toUTCString()}</pubDate>
    ${times(3, (k) => `<category><![CDATA[${prose(n + k, 1, words)}]]></category>`)}
    <description>${n % 2 ? `<![CDATA[<p>${prose(n, size, words)}</p>]]>` : prose(n, size, words)}</description>
  </item>`;

export const rss = (count: number, size: number, words = ENGLISH): string =>
  `<rss version="2.0"><channel><title>News</title>${times(count, (n) => rssItem(n, size, words))}\n</channel></rss>`;

const entry = (n: number): string => `
  <entry>
    <id>tag:example.com,2020:${n}</id>
    <published>${date(n).toISOString()}</published>
    <link type="text/html" href="https://example.com/statuses/${n}" rel="alternate"/>
    <title>${prose(n, 20)}</title>
    <content type="html">${times(6, (k) => `&lt;a href="https://example.com/${k}"&gt;${prose(n, 4)}&lt;/a&gt;`)}</content>
    <twitter:metadata><twitter:result_type>recent</twitter:result_type></twitter:metadata>
    <twitter:lang>en</twitter:lang>
    <author><name>user ${n}</name><uri>https://example.com/users/${n}</uri></author>
  </entry>`;

const comment = (n: number): string => `
  <long_desc isprivate="0">
    <commentid>${1000 + n}</commentid>
    <who name="User ${n}">user${n}</who>
    <bug_when>${date(n).toISOString()}</bug_when>
    <thetext>${times(8, (k) => `${prose(n + k, 14)} &quot;so&quot;`, '\n')}</thetext>
  </long_desc>`;

const listing = (n: number): string => `
  <item rdf:about="https://example.com/sale/${n}.html">
    <title><![CDATA[${prose(n, 8)}]]></title>
    <description><![CDATA[${prose(n, 500)}]]></description>
  </item>`;

const reference = (n: number): string => `
    <referencetime>
      <referencequal1>zz</referencequal1>
      <referenceid1>${4_500_000 + n}</referenceid1>
      <date1>20200310</date1>
    </referencetime>`;

const lineItem = (n: number): string => `
  <additionallineitem>${times(8, (k) => reference(n + k))}
    <quantityandweight>
      <ladinglineitemnumber>${n}</ladinglineitemnumber>
      <ladingquantity>${n % 40}</ladingquantity>
      <packagingformcode>pcs</packagingformcode>
    </quantityandweight>
  </additionallineitem>`;

export const freight = (count: number): string =>
  `<motorcarrierfreightdetails><motorcarrierfreightdetail><additionallineitems>${times(count, lineItem)}
</additionallineitems></motorcarrierfreightdetail></motorcarrierfreightdetails>`;

const point = (n: number): string => `
  <point id="${100_000 + n}" lat="${(51 + n / 7919).toFixed(6)}" lon="${(n / 6007).toFixed(6)}" version="${n % 9}" \
changeset="${n * 31}" user="user${n % 50}" uid="${n % 50}" visible="${n % 7 > 0}" source="survey" note="${prose(n, 3)}"/>`;

export const order = (n: number): string => `
  <order id="A-${n}">
    <customer>${prose(n, 3)}</customer>
    <placed>${date(n).toISOString()}</placed>
    <sku>SKU-${n * 17}</sku>
    <quantity>${1 + (n % 12)}</quantity>
    <price>${(n % 900) + 0.25}</price>
    <paid>${n % 3 > 0}</paid>
  </order>`;

export const orders = (count: number): string => `<?xml version="1.0"?>\n<orders>${times(count, order)}\n</orders>`;

/** Documents by job. The first seven stand in for the corpus. */
export const GENERATED: Readonly<Record<string, () => string>> = {
  'hacker-news': () => rss(30, 5),
  techcrunch: () => rss(25, 2400),
  samsung: () => rss(100, 1400),
  twitter: () => `<feed xmlns="${ATOM}" xmlns:twitter="${TWITTER}">${times(15, entry)}\n</feed>`,
  bugzilla: () => `<bugzilla><bug>${times(129, comment)}\n</bug></bugzilla>`,
  craigslist: () => `<rdf:RDF xmlns:rdf="${RDF}" xmlns="${RSS_1}">${times(100, listing)}\n</rdf:RDF>`,
  freight: () => freight(1000),
  russian: () => rss(200, 100, RUSSIAN),
  chinese: () => rss(200, 100, CHINESE),
  attributes: () => `<map>${times(2000, point)}\n</map>`,
  'every-value': () => orders(2000),
  message: () => orders(5),
};
