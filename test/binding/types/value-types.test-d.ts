import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import {
  checked,
  listOf,
  oneOf,
  restrict,
  unionOf,
  type ValueOf,
  type XsDateTime,
  xs,
} from '../../../src/binding/types/index.js';

declare function valueIn<T>(type: T): ValueOf<T>;

expectTypeOf(valueIn(Date)).toEqualTypeOf<Date>();
expectTypeOf(valueIn(URL)).toEqualTypeOf<URL>();
expectTypeOf(valueIn(oneOf(['a', 1]))).toEqualTypeOf<'a' | 1>();
expectTypeOf(valueIn(listOf(Number))).toEqualTypeOf<number[]>();
expectTypeOf(valueIn(unionOf(xs.date, Boolean, oneOf(['never'])))).toEqualTypeOf<XsDateTime | boolean | 'never'>();
expectTypeOf(valueIn(restrict(xs.token, { maxLength: 3 }))).toEqualTypeOf<string>();
expectTypeOf(valueIn(restrict(xs.token, { enumeration: ['a', 'b'] }))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(
  valueIn(restrict(restrict(String, { enumeration: ['a', 'b'] }), { enumeration: ['a'] })),
).toEqualTypeOf<'a'>();
expectTypeOf(valueIn(restrict(xs.int, { enumeration: ['1'] }))).toEqualTypeOf<number>();
expectTypeOf(valueIn(restrict(unionOf(xs.int, xs.token), { enumeration: ['a'] }))).toEqualTypeOf<number | 'a'>();
expectTypeOf(valueIn(checked(String, z.enum(['a', 'b'])))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(valueIn(checked(Number, v.number()))).toEqualTypeOf<number>();

// @ts-expect-error The schema's output could not be written as the type.
checked(String, z.number());
// @ts-expect-error There is no such facet.
restrict(String, { maxlength: 1 });
