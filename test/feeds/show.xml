<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd"
     xmlns:podcast="https://podcastindex.org/namespace/1.0" xmlns:psc="http://podlove.org/simple-chapters" xmlns:x="urn:example:x">
  <channel>
    <title>Harbour radio</title>
    <link>https://example.com/</link>
    <description>Ships &amp; tides</description>
    <language>en-GB</language>
    <atom:link rel="self" href="https://example.com/feed.xml"/>
    <atom:link rel="hub" href="https://hub.example.com/"/>
    <itunes:author>The harbour office</itunes:author>
    <itunes:owner><itunes:name>Office</itunes:name><itunes:email>office@example.com</itunes:email></itunes:owner>
    <itunes:image href="https://example.com/cover.png"/>
    <itunes:category text="Leisure"><itunes:category text="Hobbies"/></itunes:category>
    <itunes:type>serial</itunes:type>
    <itunes:explicit>false</itunes:explicit>
    <itunes:new-feed-url>https://example.org/feed.xml</itunes:new-feed-url>
    <podcast:guid>0b6f7c1e-5a3d-5e0c-9d42-7f1a2b3c4d5e</podcast:guid>
    <podcast:medium>podcast</podcast:medium>
    <podcast:locked owner="office@example.com">yes</podcast:locked>
    <podcast:block id="directory">yes</podcast:block>
    <podcast:funding url="https://example.com/give">Give</podcast:funding>
    <podcast:license url="https://example.com/licence">own</podcast:license>
    <podcast:person>Pilot</podcast:person>
    <podcast:location rel="creator" geo="geo:60.4,5.3" country="NO">The quay</podcast:location>
    <podcast:location rel="subject" osm="R1">The sea</podcast:location>
    <podcast:trailer url="https://example.com/t.mp3" pubdate="Tue, 04 Jun 2024 09:00:00 GMT" season="2">Soon</podcast:trailer>
    <podcast:txt purpose="verify">abc</podcast:txt>
    <podcast:chat server="chat.example.com" protocol="irc" accountId="pilot" space="#quay"/>
    <podcast:podping usesPodping="true"/>
    <podcast:podroll><podcast:remoteItem feedGuid="a" title="Other"/><podcast:remoteItem feedGuid="b"/></podcast:podroll>
    <podcast:publisher><podcast:remoteItem feedGuid="c" feedUrl="https://example.com/p.xml" medium="publisher"/></podcast:publisher>
    <podcast:remoteItem feedGuid="d" itemGuid="e"/>
    <podcast:updateFrequency rrule="FREQ=WEEKLY" dtstart="2024-06-04T09:00:00Z">Weekly</podcast:updateFrequency>
    <podcast:notYetInvented a="b"><podcast:part>c</podcast:part></podcast:notYetInvented>
    <podcast:liveItem status="live" start="2024-06-05T09:00:00Z" end="2024-06-05T10:00:00Z">
      <title>On air</title>
      <enclosure url="https://example.com/live" length="0" type="audio/mpeg"/>
      <podcast:contentLink href="https://example.com/watch">Watch</podcast:contentLink>
    </podcast:liveItem>
    <item>
      <title>Tides</title>
      <link>https://example.com/3</link>
      <guid isPermaLink="false">urn:example:3</guid>
      <pubDate>Tue, 04 Jun 2024 09:00:00 GMT</pubDate>
      <description>&lt;p&gt;High &amp;amp; low&lt;/p&gt;</description>
      <enclosure url="https://example.com/3.mp3" length="900" type="audio/mpeg"/>
      <itunes:duration>3723</itunes:duration>
      <itunes:episode>3</itunes:episode>
      <itunes:season>2</itunes:season>
      <itunes:episodeType>bonus</itunes:episodeType>
      <itunes:explicit>true</itunes:explicit>
      <podcast:image href="https://example.com/wide.png" aspect-ratio="16/9" purpose="social" alt="Waves"/>
      <podcast:image href="https://example.com/3.png"/>
      <podcast:images srcset="https://example.com/s.png 300w"/>
      <podcast:chapters url="https://example.com/3.json" type="application/json+chapters"/>
      <podcast:transcript url="https://example.com/3.vtt" type="text/vtt" language="en" rel="captions"/>
      <podcast:person role="Guest" img="https://example.com/k.png" href="https://example.com/k">Keeper</podcast:person>
      <podcast:soundbite startTime="1.5" duration="30">Splash</podcast:soundbite>
      <podcast:socialInteract uri="https://example.com/post" protocol="activitypub" accountId="@quay" priority="1"/>
      <podcast:alternateEnclosure type="audio/opus" length="300" bitrate="32000">
        <podcast:source uri="ipfs://abc"/>
        <podcast:source uri="https://example.com/3.opus"/>
        <podcast:integrity type="sri" value="sha384-abc"/>
      </podcast:alternateEnclosure>
      <podcast:value type="lightning" method="keysend">
        <podcast:valueRecipient type="node" address="f" split="100"/>
        <podcast:valueTimeSplit startTime="60" duration="30" remotePercentage="90"><podcast:remoteItem feedGuid="g"/></podcast:valueTimeSplit>
      </podcast:value>
      <psc:chapters version="1.2">
        <psc:chapter start="00:00:00.000" title="Ebb"/>
        <psc:chapter start="00:01:02.500" title="Flood" href="https://example.com/flood"/>
      </psc:chapters>
      <x:mood>calm</x:mood>
    </item>
  </channel>
</rss>
