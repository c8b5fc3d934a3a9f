<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:geo="http://www.w3.org/2003/01/geo/wgs84_pos#">
  <id>tag:example.org,2024:tides</id>
  <title>Harbour notices</title>
  <updated>2024-06-04T09:00:00Z</updated>
  <entry>
    <id>tag:example.org,2024:tides/0042</id>
    <title>Spring tide &amp; strong westerlies</title>
    <published>2024-06-04T09:00:00+01:00</published>
    <updated>2024-06-04T09:00:00+01:00</updated>
    <link rel="edit" href="https://example.org/api/0042"/>
    <link rel="alternate" href="https://example.org/notices/0042"/>
    <author><name>Harbour office</name><uri>https://example.org/office</uri></author>
    <category term="tides"/>
    <category term="weather"/>
    <content type="html"><![CDATA[<p>The slipway floods from <b>17:40</b>.</p>]]></content>
    <geo:lat>50.152</geo:lat>
  </entry>
  <entry>
    <id>tag:example.org,2024:tides/0041</id>
    <title>Café on the north quay reopens</title>
    <published>2024-06-01T07:30:00Z</published>
    <updated>2024-06-01T07:30:00Z</updated>
    <link rel="alternate" href="https://example.org/notices/0041"/>
    <author><name>Quay traders</name></author>
    <content>Open daily from seven.</content>
  </entry>
</feed>
