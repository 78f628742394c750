import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import axios from 'axios';
import { ObjectId } from 'bson';
import { parse as parseCookies } from 'cookie';
import {
  childKeys,
  countEmpties,
  dedupe,
  deepEqual,
  diff,
  insertAfter,
  isLeaf,
  keepPaths,
  mapKeys,
  mapValues,
  merge,
  prune,
  removeWhere,
  select,
  stripKeys,
  stripPaths,
  stripRepeatedKeys,
  Visitor,
} from 'data-visitor';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import fastify from 'fastify';
import { applyPatches, enablePatches, immerable } from 'immer';
import { DateTime } from 'luxon';
import { autorun, configure, makeAutoObservable, observable } from 'mobx';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failure } from '../support/errors';

enablePatches();
const drop = (key, options?) =>
  new Visitor({ ...options, node: (node) => void (Object(node) === node && delete node[key]) });

describe('dictionaries are hashes', () => {
  test("Fastify's query and params, and parsed cookies", async () => {
    const app = fastify();
    const input = {};
    app.get('/:token/:id', async ({ query, params, headers }) => {
      Object.assign(input, { query, params, cookies: parseCookies(headers.cookie) });
      return {};
    });
    await app.inject({ url: '/S/7?token=S&page=2', headers: { cookie: 'token=S; theme=dark' } });
    const before = JSON.stringify(input);
    for (const visitor of [
      stripKeys('token'),
      stripPaths('*.token'),
      drop('token'),
      new Visitor().at('', (root) => {
        for (const part of Object.values(root)) delete part.token;
      }),
    ]) {
      const { data, patches } = visitor.run(input, { patches: true });
      expect(JSON.stringify(data)).toBe('{"query":{"page":"2"},"params":{"id":"7"},"cookies":{"theme":"dark"}}');
      expect([Object.getPrototypeOf(data.query), Reflect.ownKeys(data.query)]).toEqual([
        Object.getPrototypeOf(input.query),
        ['page'],
      ]);
      expect(deepEqual(applyPatches({ ...input }, patches), data)).toBe(true);
      expect(JSON.stringify(input)).toBe(before);
    }
    expect({ ...merge([{ page: '1', limit: '9' }, input.query]) }).toEqual({ page: '2', limit: '9', token: 'S' });
    expect([deepEqual(input.query, { token: 'S', page: '2' }), diff(input.query, { ...input.query })]).toEqual([
      true,
      [],
    ]);
  });

  test('process.env, whose copy is a plain object', () => {
    vi.stubEnv('SOME_SECRET', 'S');
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const visitor of [stripKeys('SOME_SECRET'), drop('SOME_SECRET')]) {
      const { env } = visitor.visit({ env: process.env });
      expect([env.SOME_SECRET, env.PATH, process.env.SOME_SECRET]).toEqual([undefined, process.env.PATH, 'S']);
    }
    expect(merge([{ ONLY_HERE: '1' }, process.env])).toMatchObject({ ONLY_HERE: '1', SOME_SECRET: 'S' });
  });
});

describe('value objects', () => {
  class Sealed {
    #n;
    constructor(n) {
      this.#n = n;
    }
    get n() {
      return this.#n;
    }
  }
  const pairs = {
    Decimal: [Decimal, (n) => new Decimal(`1.000000${n}`)],
    ObjectId: [ObjectId, (n) => new ObjectId(`${n}`.repeat(24))],
    luxon: [DateTime, (n) => DateTime.utc(2020, n)],
    dayjs: [dayjs, (n) => dayjs(n)],
    Temporal: [Temporal.PlainDate, (n) => new Temporal.PlainDate(2020, n, 1)],
    'a Temporal duration, which has no equals': [Temporal.Duration, (n) => new Temporal.Duration(n)],
    URLSearchParams: [URLSearchParams, (n) => new URLSearchParams({ n })],
    Headers: [Headers, (n) => new Headers({ n })],
  };

  test.each(Object.entries(pairs))('%s is compared when it is listed, and stays whole', (_, [type, make]) => {
    const items = [make(1), make(2), make(1)];
    for (const instances of [[type], (instance) => instance instanceof type]) {
      const kept = dedupe({ instances }).visit(items);
      expect([kept.length, kept[0] === items[0], kept[1] === items[1]]).toEqual([2, true, true]);
      expect(select(items, '[*]').unique({ instances })).toHaveLength(2);
      const rows = items.map((id, n) => [{ id, [`n${n}`]: n }]);
      expect(merge(rows, { arrays: { by: 'id' }, instances }).map(Object.keys)).toEqual([
        ['id', 'n0', 'n2'],
        ['id', 'n1'],
      ]);
    }
    expect(dedupe({ instances: true }).visit(items)).toBe(items);
  });

  test.each(Object.entries(pairs))('%s is rewritten by no built-in under instances: true', (_, [, make]) => {
    const options = { instances: true };
    const input = [make(1), make(2)];
    const visitors = [
      prune(options),
      mapKeys((key) => `${key}!`, options),
      mapValues((leaf) => (typeof leaf === 'object' ? leaf : 0), options),
      insertAfter(1, 1, options),
      removeWhere((node) => typeof node !== 'object', options),
      stripRepeatedKeys(options),
    ];
    for (const visitor of visitors) expect(visitor.visit(input)).toBe(input);
  });

  test('stripKeys still enters one, and dedupe does not even if it is marked', () => {
    class Token {
      [immerable] = true;
      secret = 'S';
      digits = [1, 1];
      toJSON = () => 'token';
    }
    const token = new Token();
    expect('secret' in stripKeys('secret', { instances: true }).visit(token)).toBe(false);
    expect(dedupe().visit(token)).toBe(token);
  });

  test('their own equals has a say, and their fields if they have none', () => {
    const at = DateTime.utc(2020);
    const [english, french] = ['en', 'fr'].map((locale) => at.setLocale(locale));
    expect([english.toJSON() === french.toJSON(), deepEqual(english, french, { instances: [DateTime] })]).toEqual([
      true,
      false,
    ]);
    class Masked {
      constructor(readonly text) {}
      toJSON() {
        return '***';
      }
    }
    expect(dedupe({ instances: [Masked] }).visit(['a', 'b', 'a'].map((text) => new Masked(text)))).toHaveLength(2);
  });

  test('what cannot be seen equals only itself', () => {
    const sealed = new Sealed(1);
    expect(
      dedupe({ instances: [Sealed] })
        .visit([sealed, new Sealed(2), sealed])
        .map(({ n }) => n),
    ).toEqual([1, 2]);
    for (const type of [WeakMap, Blob, AbortController])
      expect(deepEqual(new type(), new type(), { instances: [type] })).toBe(false);
  });

  test('one can be read through a draft by a callback that returns something else', () => {
    const input = {
      price: new Decimal('1.5'),
      id: new ObjectId('a'.repeat(24)),
      at: DateTime.utc(2020),
      day: new Temporal.PlainDate(2020, 1, 2),
      sealed: new Sealed(3),
    };
    const visitor = new Visitor({ instances: [Decimal, ObjectId, DateTime, Temporal.PlainDate, Sealed] }).at(
      '',
      ({ price, id, at, day, sealed }) => [
        price.plus(price).toString(),
        id.toHexString().length,
        at.weekNumber,
        at.toFormat('yyyy'),
        Temporal.PlainDate.compare(day, day),
        sealed.n,
      ],
    );
    expect(visitor.visit(input)).toEqual(['3', 24, 1, '2020', 0, 3]);
  });
});

describe('instances: true', () => {
  test("enters axios's headers, so a real error loses its token", async () => {
    const server = createServer((_, response) => response.writeHead(500).end());
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}`;
    const error = await axios
      .get(url, { proxy: false, headers: { Authorization: 'Bearer hunter2' } })
      .catch((failed) => failed);
    const safe = stripKeys('authorization', { ignoreCase: true, mask: '***', instances: true }).visit(error, {
      shared: 'once',
    });
    expect(JSON.stringify(safe)).not.toContain('hunter2');
    expect([safe.config.headers.get('authorization'), error.config.headers.get('authorization')]).toEqual([
      '***',
      'Bearer hunter2',
    ]);
  });

  test('leaves the platform alone', () => {
    const platform = [
      new Date(),
      /a/,
      new URL('http://a.test'),
      new Headers(),
      Buffer.of(1),
      Promise.resolve(),
      new WeakMap(),
      new Blob([]),
      new Request('http://a.test'),
      AbortSignal.abort(),
      new Intl.Collator(),
      (function* () {})(),
      [].values(),
      new (class extends EventTarget {
        n = 1;
      })(),
      observable.map({ a: 1 }),
      runInNewContext('Object.assign(new WeakRef({}), { n: 1 })'),
    ];
    expect(platform.filter((instance) => !isLeaf(instance, true))).toEqual([]);
  });

  test.each(['Request', 'Date', 'Headers', 'Thing'])('enters a class of the user that is tagged %s', (tag) => {
    class Tagged {
      pin = 1;
    }
    Object.defineProperty(Tagged.prototype, Symbol.toStringTag, { value: tag, configurable: true });
    expect(Object.keys(stripKeys('pin', { instances: true }).visit(new Tagged()))).toEqual([]);
  });

  test('a test may be any function that is no class, and its exception has a place', () => {
    const input = { error: Object.assign(new Error(), { pin: 1 }) };
    // biome-ignore lint/complexity/useArrowFunction: it has a prototype, as a class has
    const instances = function (instance) {
      return instance instanceof Error;
    };
    expect('pin' in stripKeys('pin', { instances }).visit(input).error).toBe(false);
    for (const type of [Decimal, class {}, Date])
      expect(failure(() => prune({ instances: type })).code).toBe('BAD_OPTION');
    for (const run of [
      (options) => stripKeys('pin', options).visit(input),
      (options) => select(input, '**', options).count(),
    ]) {
      expect(failure(() => run({ instances: () => JSON.parse('') }))).toMatchObject({
        path: ['error'],
        message: expect.stringContaining('test of instances'),
      });
    }
  });
});

describe('a listed platform class', () => {
  class Moment extends Date {}
  test.each([
    [Date, () => new Moment(0), (date) => date.setTime(5)],
    [RegExp, () => /a/g, (pattern) => Object.assign(pattern, { note: 1 })],
    [URL, () => new URL('http://a.test/?pin=1'), (url) => url.searchParams.delete('pin')],
    [Buffer, () => Buffer.from('abc'), (bytes) => bytes.write('x')],
    [Float32Array, () => Float32Array.of(1, 2), (numbers) => numbers.reverse()],
    [ArrayBuffer, () => new ArrayBuffer(2), (buffer) => new Uint8Array(buffer).fill(1)],
    [DataView, () => new DataView(new ArrayBuffer(4), 1), (view) => view.setUint8(0, 1)],
    [String, () => Object('ab'), (text) => Object.assign(text, { note: 1 })],
    [Headers, () => new Headers({ a: '1' }), (headers) => headers.append('b', '2')],
    [URLSearchParams, () => new URLSearchParams('b=1&a=2'), (query) => query.sort()],
    [FormData, () => new FormData(), (form) => form.append('a', '1')],
  ])('%o is edited as a true copy, in its own callback or through a parent', (type, make, edit) => {
    const shown = (node) => [node.constructor, inspect(node), node instanceof FormData && [...node]];
    const expected = make();
    edit(expected);
    const input = { item: make() };
    const options = { instances: [type] };
    for (const visitor of [
      new Visitor(options).on(type, (item) => void edit(item)),
      new Visitor(options).at('', (root) => void edit(root.item)),
    ]) {
      const { item } = visitor.visit(input);
      expect([item === input.item, deepEqual(item, expected, options), item.constructor]).toEqual([
        false,
        true,
        expected.constructor,
      ]);
      expect(shown(input.item)).toEqual(shown(make()));
    }
    expect(new Visitor({ ...options, node() {} }).at('', (root) => void root.item).visit(input)).toBe(input);
  });

  test('Headers, URLSearchParams and FormData have their entries as children, repeated names too', () => {
    const file = new File(['x'], 'a.txt');
    const form = new FormData();
    for (const [name, value] of [
      ['pin', '1'],
      ['file', file],
      ['pin', '2'],
    ])
      form.append(name, value);
    const input = {
      headers: new Headers([
        ['set-cookie', 'a'],
        ['set-cookie', 'b'],
        ['pin', '1'],
      ]),
      query: new URLSearchParams('q=a&pin=1&q=&pin=2'),
      form,
    };
    const options = { instances: [Headers, URLSearchParams, FormData] };
    const { headers, query, form: safe } = stripKeys('pin', options).visit(input);
    expect([
      headers.getSetCookie(),
      headers.has('pin'),
      String(query),
      [...safe.keys()],
      safe.get('file').name,
    ]).toEqual([['a', 'b'], false, 'q=a&q=', ['file'], 'a.txt']);
    expect(String(mapKeys((key) => key.toUpperCase(), options).visit(input.query))).toBe('Q=a&PIN=1&Q=&PIN=2');
    expect(String(keepPaths('query.q', options).visit(input).query)).toBe('q=a&q=');
    expect([select(input, '*.pin', options).values().join(''), childKeys(input.query).join()]).toEqual([
      '11212',
      'q,pin,q,pin',
    ]);
    expect([countEmpties(options).walk(input).empty, input.headers.get('pin')]).toEqual([1, '1']);
  });

  test('the name of a header matches in any case, and that of any other key does not', () => {
    const input = { Sent: new Headers({ Authorization: 'S', host: 'h' }), Plain: { authorization: 'kept' } };
    const options = { instances: [Headers] };
    const byKey = ['Authorization', /^Auth/].map((keys) => stripKeys(keys, options));
    const byPath = ['Sent.Authorization', '*["Authorization"]', '**.{Authorization,Cookie}'].map((path) =>
      stripPaths(path, options),
    );
    for (const { Sent, Plain } of [...byKey, ...byPath].map((visitor) => visitor.visit(input))) {
      expect([[...Sent.keys()], Plain]).toEqual([['host'], { authorization: 'kept' }]);
    }
  });

  test('a header is masked once, in whichever case a pattern names it', () => {
    const options = { instances: [Headers], mask: (old) => `<${old}>` };
    const output = stripPaths('{Authorization,cookie}', options).visit(
      new Headers({ authorization: 'a', cookie: 'c' }),
    );
    expect([...output.values()]).toEqual(['<a>', '<c>']);
  });

  test('binary data stays usable, and refuses what it cannot hold', () => {
    const options = { instances: [Buffer] };
    expect(
      mapValues((byte) => byte + 1, options)
        .visit(Buffer.from('ab'))
        .toString(),
    ).toBe('bc');
    for (const visitor of [
      mapValues(() => '***', options),
      stripKeys('0', options),
      mapKeys((key) => `_${key}`, options),
    ]) {
      expect(failure(() => visitor.visit([Buffer.of(1)]))).toMatchObject({ code: 'BAD_REPLACE', path: [0] });
    }
  });

  test('one that cannot be copied is handed over as it is, and refused if it has to change', () => {
    const blob = Object.assign(new Blob(['x']), { pin: 1 });
    const options = { instances: [Blob] };
    expect(
      new Visitor({ ...options, state: () => [] })
        .on(Blob, (one, ctx) => void ctx.state.push(one === blob))
        .walk([blob]),
    ).toEqual([true]);
    expect(failure(() => stripKeys('pin', options).visit(blob)).message).toMatch(/A Blob cannot be copied/);
  });

  test('the copy of a DOMException works', () => {
    const error = Object.assign(new DOMException('late', 'TimeoutError'), { pin: 1 });
    for (const visitor of [stripKeys('pin', { instances: true }), drop('pin', { instances: true })]) {
      const copy = visitor.visit(error);
      expect([copy.code, copy.name, copy.message, Object.keys(copy)]).toEqual([23, 'TimeoutError', 'late', []]);
    }
  });
});

describe('MobX', () => {
  configure({ enforceActions: 'never' });
  const withoutPins = [stripKeys('pin', { instances: true }), drop('pin', { instances: true })];

  test.each(withoutPins)('the copy of an observable can be assigned back, and reactions go on', (visitor) => {
    const store = observable({ user: { name: 'a', pin: 1, cards: [{ pin: 1 }] } });
    const seen = [];
    onTestFinished(autorun(() => void seen.push(`${store.user.name}${store.user.cards.length}`)));
    store.user = visitor.visit(store.user);
    store.user.name = 'b';
    store.user.cards.push({});
    expect([seen, JSON.stringify(store)]).toEqual([['a1', 'a1', 'b1', 'b2'], '{"user":{"name":"b","cards":[{},{}]}}']);
  });

  test.each(withoutPins)('the copy of an observable instance computes from its own fields', (visitor) => {
    class Account {
      cents = 1;
      pin = 1;
      constructor() {
        makeAutoObservable(this);
      }
      get double() {
        return this.cents * 2;
      }
    }
    const account = new Account();
    const copy = Object.assign(visitor.visit(account), { cents: 5 });
    expect([copy.double, account.double, Reflect.ownKeys(copy)]).toEqual([10, 2, ['cents']]);
  });
});
