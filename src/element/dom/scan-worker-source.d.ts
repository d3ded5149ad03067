/** `scan-worker.ts` as one script. The build writes this module. */
export const source: string;
