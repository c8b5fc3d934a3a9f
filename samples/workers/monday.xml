<orders>
  <order id="A-1"><total>12.5</total></order>
  <order id="A-2"><total>30</total></order>
</orders>
