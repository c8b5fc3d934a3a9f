// Edits a configuration file and keeps all that the class knows nothing of. Run it with
// `npx tsx samples/config/edit.ts` to print the result, or give it the path of a copy of server.xml to edit in place.
import { readFileSync, writeFileSync } from 'node:fs';
import { marshal, unmarshal, XmlPath, XmlRoot } from 'xmlbind';

@XmlRoot('server', { preserve: true })
class Server {
  @XmlPath('port', Number) port = 80;
  @XmlPath('debug', Boolean) debug = false;
  @XmlPath('hosts/host', [String]) hosts: string[] = [];
  @XmlPath('set', [String], { key: '@name' }) settings = new Map<string, string>();
}

const file: string | undefined = process.argv[2];
const server = unmarshal(Server, readFileSync(file ?? new URL('server.xml', import.meta.url)));

server.port = 8443;
server.hosts = server.hosts.filter((host) => !host.startsWith('old.'));
server.settings.set('zone', 'Europe/London');

const xml = marshal(server, { indent: 2 });
if (file === undefined) console.log(xml);
else writeFileSync(file, `${xml}\n`);
