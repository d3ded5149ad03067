import type { Format, Reader } from '../reader.js';
import { bedFormat } from './bed.js';
import { gff3Format } from './gff3.js';
import { uniprotReader } from './uniprot.js';

/** In the order in which they are asked. */
export const GENOME_FORMATS: readonly Format[] = [gff3Format, bedFormat];
export const GENOME_READERS: readonly Reader[] = [uniprotReader];
