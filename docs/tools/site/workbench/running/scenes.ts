/** The worker that runs a learner's engine for the explorer. Its first message is the program. */
import { serveScenes } from '../../../explorer/worker.ts';
import { exportsOf } from './load.ts';
import type { Program } from './program.ts';

onmessage = ({ data }: MessageEvent<Program>) => serveScenes(() => exportsOf(data));
