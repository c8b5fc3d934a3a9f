#!/usr/bin/env node
import { CommanderError } from 'commander';
import { createProgram } from './program.js';
import { flush, watchPipes } from './terminal/output.js';
import { Exit, reportError } from './terminal/problems.js';

watchPipes();
try {
  await createProgram().parseAsync();
} catch (error) {
  // commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : Exit.BadUsage;
  else reportError(error);
}
await flush();
