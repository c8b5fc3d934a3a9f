import type { IncomingMessage, ServerResponse } from 'node:http';

/** Makes a handler a listener for Express or `node:http`. */
export function toListener(handle: (request: Request) => Promise<Response>) {
  return async (req: IncomingMessage & { originalUrl?: string }, res: ServerResponse): Promise<void> => {
    try {
      const url = `http://${req.headers.host}${req.originalUrl ?? req.url}`;
      // A request that is refused halfway keeps its connection, so that it can be answered.
      const body = req.method === 'POST' ? req.iterator({ destroyOnReturn: false }) : undefined;
      const init = { method: req.method, headers: req.headers, body, duplex: 'half' };
      const response = await handle(new Request(url, init as RequestInit));
      if (!req.complete) res.setHeader('connection', 'close');
      res.writeHead(response.status, Object.fromEntries(response.headers));
      res.end(new Uint8Array(await response.arrayBuffer()));
    } catch {
      res.writeHead(400).end();
    }
  };
}
