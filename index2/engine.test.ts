import { conformance } from '../shared/testing/conformance.ts';
import { Index2 } from './engine.ts';

conformance(() => new Index2());
