import { describe, expect, it } from 'vitest';
import { read, recover, refusal, withSubset } from './read.js';

describe('the grammar of a DOCTYPE', () => {
  it.each([
    '<!ELEMENT r ( (a | b:c)+ , d? , (e)* )>',
    '<!ELEMENT r (#PCDATA)><!ELEMENT a (#PCDATA)*><!ELEMENT b ( #PCDATA | a )* >',
    '<!ATTLIST r><!ATTLIST e a (1|-x|a:b:c) #IMPLIED n NOTATION ( p | q ) #IMPLIED >',
    '<!NOTATION n PUBLIC "p"><!NOTATION m PUBLIC "p" "s"><!ENTITY e PUBLIC "p" "s" NDATA n>',
    `<!-- ]> ' --><?p ]> " ?><!ENTITY a "]>'"><?xml-model?><!---->`,
    '%undeclared;',
  ])('accepts %s', (subset) => {
    expect(read(withSubset(subset))).toBe('<r></r>');
  });

  // The fault is at the ^.
  it.each([
    ['<!ELEMENT r (a | b ^, c)>', 'expected "|" or ")"'],
    ['<!ELEMENT r (#PCDATA | a)^>', 'expected "*"'],
    ['<!ELEMENT r ^empty>', 'expected EMPTY, ANY or "(", but found "empty"'],
    ['<!ELEMENT r ^%model;>', 'only between declarations'],
    ['<!ELEMENT ^a:b:c ANY>', 'namespaces: false'],
    ['<!ATTLIST r a ^STRING #IMPLIED>', "an attribute's type"],
    ['<!ATTLIST r a CDATA "1"^b CDATA "2">', 'expected white space'],
    ['<!ATTLIST r a CDATA "^<">', '&lt;'],
    ['%unread;<!ATTLIST r a CDATA "x^<">', '&lt;'],
    ['<!ENTITY a "100^%">', '&#37;'],
    ['<!ENTITY a "R^&D">', '&amp;'],
    ['<!ENTITY a "^&#1;">', 'XML 1.0 does not allow'],
    ['<!ENTITY ^a:b "">', 'cannot have a colon'],
    ['<!ENTITY % a SYSTEM "a" ^NDATA n>', 'expected ">"'],
    ['<!NOTATION n PUBLIC "a^{">', 'cannot hold "{"'],
    ['<!-- a ^-- b -->', 'cannot hold "--"'],
    ['<?^XML a?>', 'reserved'],
    ['^<![INCLUDE[]]>', 'conditional'],
    ['<!ENTITY % p "<!ELEMENT r">^%p; ANY>', 'whole declarations'],
    ['<!ENTITY % p "&#37;p;">^%p;', 'refers to itself'],
  ])('locates and explains the fault in %s', (subset, explanation) => {
    const error = refusal(withSubset(`\n${subset.replace('^', '')}`));
    expect(error.reason).toContain(explanation);
    expect(error).toMatchObject({ line: 2, column: subset.indexOf('^') + 1 });
  });

  it('allows any colons without namespaces', () => {
    const xml = withSubset('<!ELEMENT a:b:c ANY><!ENTITY a:b "1">', '<r>&a:b;</r>');
    expect(read(xml, { namespaces: false })).toBe('<r>1</r>');
  });

  it('allows references to control characters in XML 1.1', () => {
    const xml = withSubset('<!ENTITY a "&#1;&#x85;"><!ENTITY b "<b>&#1;&#x85;</b>">', '<r>&a;&b;</r>');
    expect(read(`<?xml version="1.1"?>${xml}`)).toBe('<r>\x01\x85<b>\x01\x85</b></r>');
  });

  it('says that a document ends inside its DOCTYPE', () => {
    expect(refusal('<!DOCTYPE r [<!ENTITY a "x').code).toBe('truncated');
  });
});

describe('recovery of a DOCTYPE', () => {
  it.each([
    ['<!doctype html><r>1</r>', '1', 'invalid-doctype'],
    ['<!DOCTYPE r PUBLIC "-//X//EN"><r>1</r>', '1', 'invalid-doctype'],
    ['<!DOCTYPE r PUBLIC "-//X//EN" [<!ENTITY a "1">]><r>&a;</r>', '1', 'invalid-doctype'],
    ['<!DOCTYPE><r>1</r>', '1', 'invalid-doctype'],
    [withSubset('<!ENTITY a "1"><!ELEMENT r - - ANY>', '<r>&a;</r>'), '1', 'invalid-doctype'],
    [withSubset(`<!ENTITY % p "<!ENTITY a '1'><!BAD>">%p;`, '<r>&a;</r>'), '1', 'invalid-doctype'],
    [withSubset('<!ENTITY a "100%">', '<r>&a;</r>'), '100%', 'invalid-doctype'],
    [withSubset('<!ENTITY a "R&D">', '<r>&a;&a;</r>'), 'R&DR&D', 'invalid-reference'],
  ])('reads %s with one warning, and is suggested by the error', (xml, text, code) => {
    expect(recover(xml)).toEqual({ events: `<r>${text}</r>`, codes: [code] });
    expect(refusal(xml, { mode: 'tolerant' }).message).toContain('recover');
  });
});
