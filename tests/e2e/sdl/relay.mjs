// Servers that tests set up on loopback, and a reverse proxy to put before a real one.
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';

// Returns its port. `server.cut()` drops every connection.
export async function listen(t, server, host = '127.0.0.1') {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  server.cut = () => sockets.forEach((socket) => socket.destroy());
  await once(server.listen(0, host), 'listening');
  t.after(() => {
    server.close();
    server.cut();
  });
  return server.address().port;
}

// Serves the server at `port` under `prefix`. `messages` counts the server's writes to WebSockets.
export function relay(port, { prefix = '', upgrades = true } = {}) {
  const inner = (request) => (request.url.startsWith(`${prefix}/`) ? request.url.slice(prefix.length) : '/outside');
  const forward = (request, response) => {
    const headers = { ...request.headers, connection: 'close' };
    delete headers.upgrade;
    const options = { host: '127.0.0.1', port, path: inner(request), method: request.method, headers };
    const onward = http.request(options, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on('error', () => response.writeHead(502).end()));
  };
  const proxy = http.createServer(forward);
  proxy.messages = 0;
  if (!upgrades) return proxy;
  return proxy.on('upgrade', (request, socket) => {
    const onward = net.connect(port, '127.0.0.1').setNoDelay();
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    onward.write(`GET ${inner(request)} HTTP/1.1\r\n${headers.join('')}\r\n`);
    socket.pipe(onward);
    onward.on('data', (data) => {
      proxy.messages++;
      socket.write(data);
    });
    onward.on('error', () => {}).on('close', () => socket.end());
    socket.on('error', () => {}).on('close', () => onward.destroy());
  });
}
