"""Calls the handlers of integration/soap.test.ts with zeep, by the WSDLs that they serve, and prints what it got."""
import json
import sys
from decimal import Decimal

import requests
import zeep
from zeep.wsse.username import UsernameToken

base = sys.argv[1]
session = requests.Session()
session.trust_env = False  # no proxy

ENCODING = "http://schemas.xmlsoap.org/soap/encoding/"
ENCODING_SCHEMA = f"""<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="{ENCODING}">
  <simpleType name="string"><restriction base="string"/></simpleType>
  <attribute name="arrayType" type="string"/>
  <group name="Array"><sequence><any minOccurs="0" maxOccurs="unbounded" processContents="lax"/></sequence></group>
  <complexType name="Array">
    <group xmlns:enc="{ENCODING}" ref="enc:Array" minOccurs="0"/>
    <anyAttribute processContents="lax"/>
  </complexType>
</schema>"""


class Loopback(zeep.Transport):
    """Reaches the test's server and nothing else. zeep would download the schema of SOAP encoding."""

    def load(self, url):
        if url == ENCODING:
            return ENCODING_SCHEMA.encode()
        assert url.startswith(f"{base}/"), url
        return super().load(url)

    def post(self, address, message, headers):
        assert address.startswith(f"{base}/"), address
        return super().post(address, message, headers)


def client_of(path, **options):
    return zeep.Client(f"{base}/{path}?wsdl", transport=Loopback(session=session), **options)


def fault_of(call):
    try:
        call()
    except zeep.exceptions.Fault as fault:
        detail = None if fault.detail is None else "".join(fault.detail.itertext())
        return [fault.code.split(":")[-1], fault.message, detail]


results = {}
for path in ["P11", "P12"]:
    shop = client_of(path)
    dog = shop.get_type("{urn:shop}Dog")(name="Rex", age=3)
    headers = {"_soapheaders": {"Session": {"key": "k"}}} if path == "P11" else {}
    reply = shop.service.Put(
        id=9007199254740993, price=Decimal("12345678901234567.89"), addr={"city": "Tromsø"}, pet=dog, tag=["a"], **headers
    )
    results[path] = [str(reply.id), str(reply.price), reply.addr.city, reply.pet.age, reply.tag, reply.note]
    results[f"{path} fault"] = fault_of(lambda: shop.service.Put(id=0))

results["mtom"] = list(client_of("mtom").service.Put(id=1, file=b"\x00\xff\r\nx").file)

for digest in [False, True]:
    for password in ["sesame", "wrong"]:
        secured = client_of("secured", wsse=UsernameToken("ops", password, use_digest=digest))
        results[f"{password} {'digest' if digest else 'text'}"] = fault_of(lambda: secured.service.Put(id=1))

sums = client_of("Literal")
results["add"] = sums.service.add(a=1, b=2)
results["log"] = sums.service.log(line="a")

tracker = client_of("Encoded")
strings = tracker.get_type("{urn:tracker}Strings")
found = tracker.service.find(text="crash", labels=strings(["ui", "db"]))
results["find"] = [[issue.id, issue.title, issue.severity, list(issue.labels)] for issue in found]

print(json.dumps(results))
