#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { main } from './main';

// On a large machine V8 lets the heap reach four times what is in use before it collects.
setFlagsFromString('--heap-growing-percent=50');

await main(process.argv);
