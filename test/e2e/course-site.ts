import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };

/**
 * A plain static host, with the site under a sub-path. `deploy` replaces it with a version in which every file has
 * another name, as after a real build. `site.withhold` is asked about each file, and may delay it or refuse it.
 */
export async function courseSite(headers = {}) {
  let version = '';
  const site = { withhold: () => false, deploy: () => (version += 'v') };
  const server = createServer(async ({ url }, response) => {
    try {
      const file = url.replace('/maths/term-2/', '') || 'index.html';
      if (await site.withhold(file)) throw new Error('Withheld');
      const [, stem, own, ending] = /^(assets\/.*-[\w-]{8})(v*)(\.js)$/.exec(file) ?? [
        file,
        file,
        version,
        '',
      ];
      if (own !== version) throw new Error('Of another version');
      let content = readFileSync(`dist/site/${stem}${ending}`);
      if (/\.(js|html)$/.test(file))
        content = String(content)
          .replace(/(-[\w-]{8})\.js(?=["'`])/g, `$1${version}.js`)
          .replace("VERSION = '", `$&${version}`);
      response
        .writeHead(200, {
          'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
          'cache-control': 'no-store',
          ...headers,
        })
        .end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const close = () => (server.closeAllConnections(), new Promise((closed) => server.close(closed)));
  return Object.assign(site, { close, address: `http://127.0.0.1:${server.address().port}/maths/term-2/` });
}
