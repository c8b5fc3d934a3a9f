const plain = {
  open: true,
  books: [
    {
      id: '9007199254740993',
      title: '00420',
      annex: { open: false, books: [] },
      format: 'paper',
      price: 7.5,
      added: '2024-06-04T16:00:00.000Z',
      tags: ['é'],
    },
  ],
};

/** What project/toolchains/src/model.ts exports as `outcome`, under every toolchain. */
export const OUTCOME = { plain, again: plain, kinds: ['Book', 'BigInt', 'Date', 'Shelf'] };

/** The line of JSON among what a command printed. */
export const printedJson = (printed) => JSON.parse(/^{.*}$/m.exec(printed)[0]);
