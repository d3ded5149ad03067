import type { Format, Reader } from '../reader.js';
import { bedFormat } from './dna/bed.js';
import { gff3Format, gtfFormat } from './dna/gff.js';
import { SIGNAL_FORMATS } from './dna/signal.js';
import { vcfFormat } from './dna/vcf.js';
import { fastaFormat } from './fasta.js';
import { ebiReader } from './protein/ebi.js';
import { interProScanFormat } from './protein/interproscan.js';
import { mafFormat } from './protein/maf.js';
import { uniprotReader } from './protein/uniprot.js';

/** In the order in which they are asked. BED comes late, as several others start as it does. */
export const GENOME_FORMATS: readonly Format[] = [
  vcfFormat,
  gtfFormat,
  gff3Format,
  interProScanFormat,
  fastaFormat,
  ...SIGNAL_FORMATS,
  bedFormat,
  mafFormat,
];
export const GENOME_READERS: readonly Reader[] = [uniprotReader, ebiReader];
