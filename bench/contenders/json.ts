import 'reflect-metadata';
import { plainToInstance, Type } from 'class-transformer';
import { documentOf } from '../documents/documents.js';
import type { Task } from '../harness/contest.js';
import { decode } from './decode.js';
import { Author, Content, Post, Tweet } from './records.js';
import { READERS } from './saxes-binding.js';

Type(() => Date)(Tweet.prototype, 'published');
Type(() => Content)(Tweet.prototype, 'content');
Type(() => Author)(Tweet.prototype, 'author');
Type(() => Date)(Post.prototype, 'published');

/** A yardstick: the same records, and nothing else of the document, arriving as JSON. */
export function prepare(job: string): Task {
  const records = READERS[job](documentOf(job));
  const Class = records[0].constructor as new () => object;
  const bytes = Buffer.from(JSON.stringify(records));
  return { run: () => plainToInstance(Class, JSON.parse(decode(bytes))) };
}
