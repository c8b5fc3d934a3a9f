const { defineBinding, XmlAttr, XmlPath } = require('xmlbind');

class Note {}
defineBinding(Note, { root: 'note', fields: { text: XmlPath('.', String), sent: XmlAttr('sent', Date) } });

exports.Note = Note;
