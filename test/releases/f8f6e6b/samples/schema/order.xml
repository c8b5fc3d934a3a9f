<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:example:orders" id="A-17">
  <shipTo>
    <street>4 Mill Lane</street>
    <city>York</city>
  </shipTo>
  <line sku="NB-0042" quantity="3"/>
  <line sku="PN-0007" quantity="12"/>
</order>
