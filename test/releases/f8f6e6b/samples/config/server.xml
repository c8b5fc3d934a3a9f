<?xml version="1.0" encoding="UTF-8"?>
<!-- Settings of the ferry timetable service. -->
<server xmlns:audit="urn:example:audit" audit:reviewed="2024-05-30">
  <!-- The proxy forwards to this port. -->
  <port>8080</port>
  <cache size="64M" policy="lru"/>
  <hosts>
    <host primary="yes">ferries.example.org</host>
    <host>old.example.org</host>
  </hosts>
  <set name="locale">en-GB</set>
  <audit:log level="full"/>
</server>
