const { marshal, toPlain, unmarshal } = require('xmlbind');
const { Note } = require('./note.cjs');

// Node 20's own decoder refuses these two bytes of EUC-KR, and only the full table of HTML's entities has &oplus;.
const bytes = Buffer.from('<note sent="Tue, 04 Jun 2024 09:00:00 PDT">\x8c\x63 &oplus;</note>', 'latin1');
const note = unmarshal(Note, bytes, { encoding: 'euc-kr', mode: 'recover' });

console.log(JSON.stringify({ plain: toPlain(note), xml: marshal(note, { declaration: false }) }));
