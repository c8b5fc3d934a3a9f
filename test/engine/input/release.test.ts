import { getEventListeners } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { rejectionOf } from '../../support/errors.js';
import { stopEarly, streamedTextOf } from './reading.js';

const FIRST = '<t><a>1</a>';
const never = () => new Promise(() => {});

/** Each gives one chunk and stalls. `isCancelled` and `rest` tell what became of it. */
const KINDS = {
  'a Node stream'(first) {
    const source = new PassThrough({ encoding: 'utf8' });
    source.write(first);
    const rest = () => new Promise((resolve) => source.on('data', resolve).end('rest'));
    return { source, isCancelled: () => source.destroyed, rest };
  },
  'a web stream'(first) {
    let cancelled = false;
    let controller = null;
    const source = new ReadableStream({
      start(given) {
        controller = given;
        controller.enqueue(first);
      },
      cancel() {
        cancelled = true;
        return never();
      },
    });
    async function rest() {
      controller.enqueue('rest');
      return (await source.getReader().read()).value;
    }
    return { source, isCancelled: () => cancelled && !source.locked, rest };
  },
};

async function abortWhileWaiting(source, options = {}) {
  const controller = new AbortController();
  const reason = new Error('too slow');
  setTimeout(() => controller.abort(reason), 5);
  const error = await rejectionOf(streamedTextOf(source, { ...options, signal: controller.signal }));
  expect(error.code).toBe('aborted');
  expect(error.cause).toBe(reason);
}

describe.each(Object.entries(KINDS))('%s', (_, make) => {
  describe.each([
    ['stop()', FIRST, stopEarly],
    ['an error', '<t></u>', (source, options) => rejectionOf(streamedTextOf(source, options))],
    ['an abort', FIRST, abortWhileWaiting],
  ])('after %s', (_, first, leave) => {
    it('is cancelled', async () => {
      const { source, isCancelled } = make(first);
      await leave(source);
      expect(isCancelled()).toBe(true);
    });

    it('stays usable with preventCancel', async () => {
      const { source, isCancelled, rest } = make(first);
      await leave(source, { preventCancel: true });
      expect(isCancelled()).toBe(false);
      expect(await rest()).toBe('rest');
    });
  });
});

describe('a stream that is read to its end', () => {
  it('is unlocked', async () => {
    const stream = ReadableStream.from(['<t/>']);
    await streamedTextOf(stream);
    expect(stream.locked).toBe(false);
  });

  it('is not destroyed, and keeps no listener', async () => {
    const stream = Readable.from(['<t/>'], { autoDestroy: false });
    await streamedTextOf(stream);
    expect(stream.destroyed).toBe(false);
    expect(['readable', 'end', 'error', 'close'].flatMap((event) => stream.listeners(event))).toEqual([]);
  });
});

describe('a generator', () => {
  async function* generate(cleanUp) {
    try {
      yield FIRST;
      yield 'rest';
    } finally {
      await cleanUp();
    }
  }

  it('has cleaned up when the reading ends', async () => {
    let cleaned = false;
    await stopEarly(generate(async () => (cleaned = await delay(5, true))));
    expect(cleaned).toBe(true);
  });

  it.each([
    ['fails', () => Promise.reject(new Error('cannot close'))],
    ['hangs', never],
  ])('whose clean-up %s does not spoil the result', async (_, cleanUp) => {
    await expect(stopEarly(generate(cleanUp))).resolves.not.toBeInstanceOf(Error);
  });

  it('goes on with preventCancel', async () => {
    const generator = generate(() => {});
    await stopEarly(generator, { preventCancel: true });
    expect((await generator.next()).value).toBe('rest');
  });
});

describe('a signal', () => {
  it('ends a reading whose generator never answers', async () => {
    async function* stalled() {
      yield await never();
    }
    await abortWhileWaiting(stalled());
  });

  it('ends a reading whose source never waits', async () => {
    function* endless() {
      yield '<t>';
      for (;;) yield '<a/>';
    }
    await abortWhileWaiting(endless());
  });

  it('that is aborted already lets nothing be read', async () => {
    const chunks = ['<t/>'].values();
    expect((await rejectionOf(streamedTextOf(chunks, { signal: AbortSignal.abort() }))).code).toBe('aborted');
    expect(chunks.next().value).toBe('<t/>');
  });

  it('has one listener however many chunks there are, and none afterwards', async () => {
    const { signal } = new AbortController();
    let listeners = 0;
    function* source() {
      yield* `<t>${'a'.repeat(1000)}</t>`;
      listeners = getEventListeners(signal, 'abort').length;
    }
    await streamedTextOf(source(), { signal });
    expect([listeners, getEventListeners(signal, 'abort').length]).toEqual([1, 0]);
  });

  it('is not its controller', async () => {
    const error = await rejectionOf(streamedTextOf(['<t/>'], { signal: new AbortController() }));
    expect(error).toMatchObject({ code: 'invalid-argument', reason: expect.stringContaining('AbortController') });
  });
});
