import { writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { hasAgda } from '../../test-support/agda.js';
import { agdaModule, Project } from '../../test-support/kanvas.js';

const FILE = agdaModule('M', 'back : {A : Type} {x y : A} → x ≡ y → y ≡ x\nback p = ?');

function send(address, path, headers, body?) {
  return new Promise((resolve, reject) => {
    const options = { host: address.hostname, port: address.port, path, method: body ? 'POST' : 'GET', headers };
    request(options, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (chunk) => (text += chunk));
      response.on('end', () => resolve({ status: response.statusCode, text }));
    })
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });
}

const serving = (use, file = FILE) =>
  Project.with({ 'M.agda': file }, async (project) => {
    const { address } = await project.serve('M.agda');
    const own = { origin: address.origin, authorization: `Bearer ${address.hash.replace('#agda=', '')}` };
    const ask = async (path, body) => JSON.parse((await send(address, path, own, body)).text);
    const listWhere = async (isWanted) => {
      for (let list = { revision: -1 }; ;) {
        list = await ask('/agda/holes', { after: list.revision });
        if (list.revision > 0 && !list.activity && isWanted(list)) return list;
      }
    };
    return use({ project, address, own, ask, listWhere });
  });

test.concurrent('only a request with the secret, the right host and the right origin is answered', () =>
  serving(async ({ address, own }) => {
    const statusWith = async (change, path = '/agda/holes') =>
      (await send(address, path, { ...own, ...change }, { after: -1 })).status;
    const elsewhere = `elsewhere.invalid:${address.port}`;
    expect(await statusWith({})).toBe(200);
    for (const path of ['/agda/holes', '/agda/write']) {
      expect(await statusWith({ authorization: '' }, path)).toBe(403);
      expect(await statusWith({ authorization: `${own.authorization.slice(0, -1)}!` }, path)).toBe(403);
      expect(await statusWith({ origin: `http://${elsewhere}` }, path)).toBe(403);
      expect(await statusWith({ host: elsewhere, origin: `http://${elsewhere}` }, path)).toBe(403);
    }
    expect(await statusWith({}, '/agda/write')).toBe(400);
    expect((await send(address, '/M.agda', own)).status).toBe(404);
  }),
);

test.concurrent('no range or path stops the server', () =>
  serving(async ({ address }) => {
    for (const range of ['bytes=50-10', 'bytes=-', 'bytes=x-y', 'bytes=99999999-'])
      expect((await send(address, '/', { range })).status).toBe(200);
    for (const path of ['/%', '/%00', '//', '/../package.json']) await send(address, path, {});
    expect((await send(address, '/', {})).text).toContain('<title>');
  }),
);

test.concurrent('only a proof of the hole as it now is gets written', () =>
  serving(async ({ project, ask, listWhere }) => {
    const [{ key, source }] = (await listWhere(() => true)).holes;
    const write = (term) => ask('/agda/write', { key, source, defs: [], term });
    for (const term of ['p(i)', 'q(~i)', 'p(~i)\n-- agda applies p(i): postulate\nx'])
      expect(await write(term)).toHaveProperty('refusal');
    await writeFile(project.path('M.agda'), FILE.replace('y ≡ x', 'x ≡ y'));
    expect((await write('p(~i)')).refusal).toContain('has changed');
    await listWhere(({ holes }) => holes[0].source !== source);
    await writeFile(project.path('M.agda'), FILE);
    await listWhere(({ holes }) => holes[0].source === source);
    expect(await write('p(~i)')).toHaveProperty('isCheckedByAgda');
    expect(await project.read('M.agda')).toBe(FILE.replace('?', 'sym p'));
    await listWhere(({ holes }) => holes.length === 0);
  }),
);

const PAIR = agdaModule(
  'M',
  'open import Agda.Builtin.Sigma\nboth : {A : Type} {x y : A} → x ≡ y → Σ (x ≡ y) (λ _ → y ≡ x)\nboth p = ?',
);

test.skipIf(!hasAgda).concurrent('a pair is listed as its last part, and is written whole', () =>
  serving(async ({ project, ask, listWhere }) => {
    const [{ key, source }] = (await listWhere(() => true)).holes;
    expect(await ask('/agda/write', { key, source, defs: [], term: 'p(~i)' })).toEqual({ isCheckedByAgda: true });
    expect(await project.read('M.agda')).toMatch(/both p = .*p.* , sym p/);
  }, PAIR),
);
