import { Writable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { XmlWriter } from 'xmlbind/engine';
import { errorOf, rejectionOf } from '../../support/errors.js';

/** Each makes a stream that passes its chunks to `write`, and notes in `state` how it ended. */
const KINDS = {
  web: (write, state = {}) =>
    new WritableStream({
      write,
      close: () => void Object.assign(state, { end: 'closed' }),
      abort: () => void Object.assign(state, { end: 'aborted' }),
    }),
  Node: (write, state = {}) =>
    new Writable({ write: (chunk, _, done) => void write(chunk).then(() => done(), done) })
      .on('finish', () => Object.assign(state, { end: 'closed' }))
      .on('close', () => Object.assign(state, { end: state.end ?? 'aborted' })),
};

describe.each(Object.entries(KINDS))('a %s stream', (_, streamTo) => {
  async function writeRecords(writer, progress = {}) {
    writer.start('a');
    for (progress.count = 0; progress.count < 2000; progress.count++)
      await writer.element('b', '😀'.repeat(30)).drain();
    await writer.end().close();
  }

  it('gets the same bytes as toBytes gives, with one byte-order mark, and is closed', async () => {
    const [chunks, state, options] = [[], {}, { encoding: 'UTF-16', indent: 2 }];
    await writeRecords(new XmlWriter({ ...options, stream: streamTo(async (chunk) => chunks.push(chunk), state) }));
    const whole = new XmlWriter(options).start('a');
    for (let count = 0; count < 2000; count++) whole.element('b', '😀'.repeat(30));
    expect(Buffer.concat(chunks).equals(whole.end().toBytes())).toBe(true);
    expect(chunks.length).toBeGreaterThan(3);
    await turn();
    expect(state.end).toBe('closed');
  });

  it('holds the writer back while it is busy', async () => {
    let open: () => void;
    const gate = new Promise((resolve) => {
      open = resolve;
    });
    const progress = {};
    const done = writeRecords(new XmlWriter({ stream: streamTo(() => gate) }), progress);
    await turn();
    expect(progress.count).toBeLessThan(600);
    open();
    await done;
    expect(progress.count).toBe(2000);
  });

  it('fails the writer when it fails', async () => {
    const cause = new Error('disk full');
    const writer = new XmlWriter({ stream: streamTo(() => Promise.reject(cause)) });
    expect(await rejectionOf(writeRecords(writer))).toMatchObject({ code: 'sink-failed', cause });
    expect(errorOf(() => writer.end()).code).toBe('sink-failed');
  });

  it('is aborted when the document is not complete', async () => {
    const state = {};
    const writer = new XmlWriter({ stream: streamTo(async () => {}, state) }).start('a');
    expect((await rejectionOf(writer.close())).code).toBe('truncated');
    await turn();
    expect(state.end).toBe('aborted');
  });

  it('stays open for another writer with preventClose', async () => {
    const chunks = [];
    const stream = streamTo(async (chunk) => chunks.push(chunk));
    for (const name of ['a', 'b']) await new XmlWriter({ stream, preventClose: true }).element(name, '').close();
    expect(Buffer.concat(chunks).toString()).toBe('<a/><b/>');
  });
});

it('does not wait for ever on a Node stream that is destroyed', async () => {
  const stream = new Writable({ write: () => stream.destroy() });
  expect((await rejectionOf(new XmlWriter({ stream }).element('a', '').close())).code).toBe('sink-failed');
});
