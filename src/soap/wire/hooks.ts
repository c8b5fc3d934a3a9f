import { textOf } from '../../engine/internal.js';
import type { ReceivedXml } from '../message/envelope.js';
import type { WrittenMessage } from '../message/write-message.js';

/** What a hook knows beside the envelope. */
export interface SoapHookContext {
  /** The operation's name. A handler does not know it before it has read the request. */
  readonly operation: string | undefined;
}

/** Is given an envelope as text. If it returns a string, or a promise of one, that takes the envelope's place. */
export type SoapHook = (xml: string, context: SoapHookContext) => unknown;

/** The hooks of a client and of a handler. */
export interface SoapHooks {
  /** Sees each envelope before it is sent, and may change it. */
  readonly onSend?: SoapHook | undefined;
  /** Sees each body that is received before it is read, and may change it or throw. */
  readonly onReceive?: SoapHook | undefined;
}

/** A message, after the hook `onSend`. */
export async function beforeSending(
  written: WrittenMessage,
  { onSend }: SoapHooks,
  operation: string | undefined,
): Promise<WrittenMessage> {
  const xml = await onSend?.(written.xml, { operation });
  return typeof xml === 'string' ? { ...written, xml } : written;
}

/** A message, after the hook `onReceive`. */
export async function afterReceiving(
  received: ReceivedXml,
  { onReceive }: SoapHooks,
  operation: string | undefined,
): Promise<ReceivedXml> {
  const xml = await onReceive?.(textOf(received.xml, received.charset), { operation });
  return typeof xml === 'string' ? { xml } : received;
}
