<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:twitter="http://api.twitter.com/">
  <title>#tides - Search</title>
  <entry>
    <id>tag:example.org,2026:1043</id>
    <published>2026-03-01T06:40:00Z</published>
    <title>Spring tide &amp; strong westerlies #tides</title>
    <link rel="image" href="https://example.org/harbour.png"/>
    <link rel="alternate" href="https://example.org/harbour/1043"/>
    <content type="html">Spring tide &amp;amp; strong westerlies &lt;b&gt;#tides&lt;/b&gt;</content>
    <twitter:lang>en</twitter:lang>
    <author><name>Harbour office</name><uri>https://example.org/harbour</uri></author>
  </entry>
  <entry>
    <id>tag:example.org,2026:1042</id>
    <published>2026-02-28T18:05:00+01:00</published>
    <title>Marée basse à 19 h #tides</title>
    <link rel="alternate" href="https://example.org/capitainerie/1042"/>
    <content>Marée basse à 19 h #tides</content>
    <twitter:lang>fr</twitter:lang>
    <author><name>Capitainerie</name></author>
  </entry>
</feed>
