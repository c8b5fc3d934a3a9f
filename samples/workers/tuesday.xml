<orders>
  <order id="A-3"><total>8</total></order>
  <order id="A-4"><total>to be agreed</total></order>
</orders>
