// The kin of our formats that we do not read. Some would pass for BED or for a table.
import { headOf } from '../text/lines.js';
import { refuseFormat } from '../text/unread.js';

/** Each by a line that only it has. */
const REFUSED: [pattern: RegExp, name: string, advice: string][] = [
  [/^(variable|fixed)Step[ \t].*chrom=/m, 'a wiggle file', 'Convert it to bedGraph'],
  [
    // A header, or an alignment: a name, flags, a reference, a position, a quality and a CIGAR string.
    /^@(HD\tVN|SQ\tSN|RG\tID|PG\tID):|^[^\t]+\t\d+\t[^\t]+\t\d+\t\d+\t(\*|\d+[MIDNSHP=X][\dMIDNSHP=X]*)\t[^\t]+\t\d+\t-?\d+\t/,
    'a SAM file',
    'Convert it to BED, or its coverage to bedGraph',
  ],
  [
    /^@.*\r?\n[A-Z.]+\r?\n\+/i,
    'a FASTQ file',
    'Its reads have no positions: align them, and convert them to BED',
  ],
  [/^LOCUS {2,}\S+ +\d+ (bp|aa)\b/, 'a GenBank file', 'Download it as GFF3 or FASTA'],
  [/^ID {3}\S.* \d+ (BP|AA)\./, 'an EMBL or UniProt flat file', "Download it as GFF3, or as UniProt's JSON"],
  [
    /^(##maf\b|a score=\S+\r?\ns )/m,
    'a multiple alignment (MAF)',
    'Only the MAF of mutations is read: convert its blocks to BED',
  ],
  [/^(CLUSTAL .*alignment|# STOCKHOLM \d)/, 'a multiple alignment', 'Save it as FASTA'],
  [
    /^(ATOM {2}|HETATM)[ \d]{4}\d .{18}[ \d-]{4}\.\d{3}|^HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d|^_atom_site\./m,
    'a PDB or mmCIF structure',
    "Use the JSON of its protein's UniProt entry",
  ],
  // Two intervals in a line, where BED has a name, a score and a strand.
  [
    /^(#.*\n)?chr\w+\t\d+\t\d+\tchr\w+\t\d+\t\d+\s/,
    'a BEDPE file',
    'Set file-type="table" and header-row="none" to draw one interval of each pair',
  ],
  [/^psLayout version/, 'a PSL file', 'Convert it to BED'],
  [/^chain \d+ \S+ \d+ [-+] \d+ \d+ /m, 'a chain file', 'Convert its blocks to BED'],
];

export function refuseBiologicalKin(text: string): void {
  const head = headOf(text);
  const [, name, advice] = REFUSED.find(([pattern]) => pattern.test(head)) ?? [];
  if (name) refuseFormat(name, `${advice}.`);
}
