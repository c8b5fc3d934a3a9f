<order id="00420">
  <email>orders@example.com</email>
  <line sku="TEA-1" quantity="2">Thé vert</line>
  <line sku="CUP-7" quantity="3">Cup &amp; saucer</line>
</order>
