import { setFlagsFromString } from 'node:v8';
import { keepTicksFast } from '@keyturn/common/internal/keep-ticks-fast';

// Both must come before anything large is loaded.
keepTicksFast();
// On a machine with memory to spare, V8 would let the heap grow fourfold between collections.
setFlagsFromString('--heap-growing-percent=50');

await import('./program.js');
