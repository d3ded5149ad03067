import type { Reader } from '../reader.js';

export const CONTAINER_READERS: readonly Reader[] = [];
