<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0">
  <channel>
    <title>Harbour notes</title>
    <link>/</link>
    <description>News from the quay, with the slips that real feeds have.</description>
    <item>
      <title>Tides &amp;amp; currents</title>
      <link>/notes/tides</link>
      <pubDate>Tue, 4 Jun 24 09:00 PDT</pubDate>
      <description>Spring tides are <b>higher</b> this week.</description>
    </item>
    <item>
      <title>The caf&eacute; reopens</title>
      <guid>/notes/cafe</guid>
      <pubDate>mar., 21 mai 2024 09:30:00 +0200</pubDate>
    </item>
  </channel>
</rss>
